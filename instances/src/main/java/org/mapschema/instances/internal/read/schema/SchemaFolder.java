package org.mapschema.instances.internal.read.schema;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.FileErrors;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.Omissions;
import org.mapschema.instances.internal.read.PairEnds;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.write.JobFolder;
import org.mapschema.instances.output.Text;

/** A folder of jobs, with one member list for each reducer. */
public final class SchemaFolder {
  private static final Pattern JOB = Pattern.compile("job-(0|[1-9]\\d{0,8})\\.txt");

  private SchemaFolder() {}

  public static Schema read(
      Path folder, Instance instance, ReadSettings settings, boolean partial) {
    Omissions omissions = new Omissions();
    SortedMap<Integer, Path> jobs = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        Matcher job = JOB.matcher(name);
        if (job.matches()) {
          jobs.put(Integer.parseInt(job.group(1)), file);
        } else if (!name.matches("job-\\d+\\.[xy]\\.txt") && !name.equals(JobFolder.CAPACITIES)) {
          omissions.add(Text.quote(name), "was passed over as no job's list");
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + folder + ": " + FileErrors.reason(e), e);
    }
    if (jobs.isEmpty() && instance.pairCount() > 0 && !(partial && omissions.isEmpty())) {
      throw new InputException(
          folder + " holds no member lists, which are named job-0.txt, job-1.txt and so on");
    }
    if (!partial && !jobs.isEmpty() && jobs.lastKey() >= jobs.size()) {
      omissions.add(
          "the jobs' numbers", "have gaps; messages count the lists that are there, from 0");
    }
    omissions.tell(folder + ": ", settings);
    Map<String, Integer> indexOfName = PairEnds.indexOfName(instance);
    Set<String> strangers = new LinkedHashSet<>();
    Schema schema =
        Schema.of(
            jobs.values().stream()
                .map(
                    file ->
                        members(
                            TextSource.of(file),
                            indexOfName,
                            name -> {
                              strangers.add(name);
                              return partial;
                            }))
                .toArray(int[][]::new));
    Members.tellOfStrangers(folder.toString(), strangers, settings);
    return schema;
  }

  private static int[] members(
      TextSource list, Map<String, Integer> indexOfName, Predicate<String> passesOver) {
    list.requireLimits(SchemaFormats.MAX_LINES, SchemaFormats.MAX_LINE_LENGTH);
    IntStream.Builder members = IntStream.builder();
    Line.scanRaw(
        list,
        line -> {
          Integer input =
              indexOfName.getOrDefault(line.text(), indexOfName.get(line.text().strip()));
          if (input != null) {
            members.add(input);
          } else if (!passesOver.test(line.text())) {
            throw list.error(
                line.number(), Text.quote(line.text()) + " is not the name of an input");
          }
          return true;
        });
    return members.build().toArray();
  }
}
