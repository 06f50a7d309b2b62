package org.mapschema.cli.internal.commands;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.Exit;
import org.mapschema.core.InputException;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;
import org.mapschema.instances.output.Text;
import org.mapschema.verification.claims.Claim;
import org.mapschema.verification.claims.Finding;
import org.mapschema.verification.claims.Flaw;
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
    Set<Flaw> flaws = new HashSet<>();
    for (Claim claim : claims) {
      if (only.isEmpty() || only.contains(claim.id())) {
        Finding finding = claim.test();
        counts.merge(finding.verdict(), 1, Integer::sum);
        claim.flaw().ifPresent(flaws::add);
        report(claim, finding, claim.testOtherForms());
      }
    }
    if (!json) {
      if (!flaws.isEmpty()) {
        say(
            "Causes, each counted once: "
                + tally(
                    flaws.stream()
                        .collect(
                            Collectors.groupingBy(Flaw::kind, TreeMap::new, Collectors.counting())))
                + ".");
      }
      say("Statements: " + tally(counts) + ". Surviving a search is not a proof.");
    }
    return Exit.DONE;
  }

  private static String tally(Map<?, ? extends Number> counts) {
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .collect(Collectors.joining(", "));
  }

  private void report(Claim claim, Finding finding, Map<String, Finding> forms) {
    Optional<Flaw> flaw = claim.flaw();
    if (json) {
      Map<String, @Nullable Object> fields = Json.of("id", claim.id());
      fields.putAll(fields(finding));
      fields.putAll(
          Json.of(
              "place",
              claim.place(),
              "kind",
              flaw.map(Flaw::kind),
              "cause",
              flaw.map(Flaw::id),
              "explanation",
              flaw.map(Flaw::explanation)));
      forms.forEach((name, form) -> fields.put(name, fields(form)));
      printJson(fields);
      return;
    }
    print("", claim.id(), finding);
    say("  in the paper: " + claim.place());
    flaw.ifPresent(cause -> say("  " + cause.kind() + ": " + cause.explanation()));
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
