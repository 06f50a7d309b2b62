package org.mapschema.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.Documents;
import org.mapschema.instances.internal.Json;
import org.mapschema.instances.internal.Text;
import org.mapschema.verification.claims.Claim;
import org.mapschema.verification.claims.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Test the paper's statements against true optima and real runs.",
    footer = "  mapschema claims --only q3-optimal")
final class ClaimsCommand extends BaseCommand {
  @Option(names = "--only", split = ",", paramLabel = "ID", description = "Only these claims.")
  List<String> only = new ArrayList<>();

  @Override
  public Integer call() {
    List<Claim> claims = Claim.all();
    List<String> ids = claims.stream().map(Claim::id).toList();
    only.stream()
        .filter(id -> !ids.contains(id))
        .findFirst()
        .ifPresent(
            id -> {
              throw new InputException(
                  "there is no claim "
                      + Text.quote(id)
                      + "; choose from "
                      + String.join(", ", ids));
            });
    Map<Finding.Verdict, Integer> counts = new TreeMap<>();
    for (Claim claim : claims) {
      if (only.isEmpty() || only.contains(claim.id())) {
        Finding finding = claim.test();
        counts.merge(finding.verdict(), 1, Integer::sum);
        report(claim.id(), finding, claim.testOtherForms());
      }
    }
    if (!json) {
      say(
          counts.entrySet().stream()
                  .map(count -> count.getValue() + " " + count.getKey())
                  .collect(Collectors.joining(", "))
              + ". Surviving a search is not a proof.");
    }
    return Exit.DONE;
  }

  private void report(String id, Finding finding, Map<String, Finding> forms) {
    if (json) {
      Map<String, @Nullable Object> fields = Json.of("id", id);
      fields.putAll(fields(finding));
      forms.forEach((name, form) -> fields.put(name, fields(form)));
      printJson(fields);
      return;
    }
    print("", id, finding);
    forms.forEach((name, form) -> print("  ", name + " form", form));
    out().println();
    out().flush();
  }

  private static Map<String, @Nullable Object> fields(Finding finding) {
    Map<String, @Nullable Object> fields =
        Json.of("verdict", finding.verdict(), "statement", finding.statement());
    finding
        .counterexample()
        .ifPresent(
            found ->
                fields.put(
                    "counterexample",
                    Json.of(
                        "instance",
                        Documents.instance(found.instance()),
                        "detail",
                        found.detail(),
                        "command",
                        found.command())));
    fields.putAll(
        finding.verdict() == Finding.Verdict.NOT_CHECKABLE
            ? Json.of("reason", finding.range())
            : Json.of("range", finding.range(), "cases", finding.cases()));
    return fields;
  }

  private void print(String indent, String title, Finding finding) {
    say(indent + title + ": " + finding.verdict());
    say(indent + "  " + finding.statement());
    finding
        .counterexample()
        .ifPresentOrElse(
            found -> {
              say(indent + "  counterexample: " + found.instance());
              say(indent + "  " + found.detail());
              say(indent + "  reproduce: " + found.command());
            },
            () ->
                say(
                    indent
                        + "  "
                        + (finding.cases() == 0
                            ? "why: "
                            : "searched "
                                + finding.cases()
                                + (finding.cases() == 1 ? " case: " : " cases: "))
                        + finding.range()));
  }
}
