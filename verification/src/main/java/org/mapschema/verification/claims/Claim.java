package org.mapschema.verification.claims;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One statement of the paper, with its corrected or differently read forms. */
public final class Claim {
  private final String id;
  private final String place;
  private final Check check;
  private Optional<Flaw> flaw = Optional.empty();
  private final Map<String, Check> forms = new LinkedHashMap<>();

  Claim(String id, String place, Check check) {
    this.id = id;
    this.place = place;
    this.check = check;
  }

  /** All the claims, in the paper's order. They share the optima that they prove. */
  public static List<Claim> all() {
    Ranges ranges = new Ranges();
    return Stream.of(
            ModelClaims.over(ranges),
            BinClaims.over(ranges),
            EqualSizeClaims.over(ranges),
            TwoStepClaims.over(ranges),
            AuClaims.over(ranges),
            BigInputClaims.over(ranges),
            X2yClaims.over(ranges))
        .flatMap(List::stream)
        .toList();
  }

  Claim because(Flaw cause) {
    flaw = Optional.of(cause);
    return this;
  }

  Claim corrected(Check form) {
    return with("corrected", form);
  }

  Claim stronger(Check form) {
    return with("stronger", form);
  }

  Claim literally(Check form) {
    return with("literal", form);
  }

  private Claim with(String name, Check form) {
    forms.put(name, form);
    return this;
  }

  public String id() {
    return id;
  }

  /** Where the paper makes it. */
  public String place() {
    return place;
  }

  /**
   * What is amiss with it. A claim that survives can have a flaw too, such as a misprint that is
   * read past.
   */
  public Optional<Flaw> flaw() {
    return flaw;
  }

  /** Runs the search. */
  public Finding test() {
    return check.run(id);
  }

  /**
   * Runs the search for each other form: {@code corrected}, {@code stronger} or {@code literal}.
   */
  public Map<String, Finding> testOtherForms() {
    Map<String, Finding> findings = new LinkedHashMap<>();
    forms.forEach((name, form) -> findings.put(name, form.run(id)));
    return findings;
  }
}
