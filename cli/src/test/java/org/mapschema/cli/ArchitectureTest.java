package org.mapschema.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.google.common.base.Splitter;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;

class ArchitectureTest {
  private static final String[] GENERAL = {
    "org.mapschema.core.internal..",
    "org.mapschema.core.check",
    "org.mapschema.heuristics.internal.search",
    "org.mapschema.exact.."
  };
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.mapschema");

  @ParameterizedTest
  @CsvSource({
    "core,instances heuristics exact verification cli",
    "instances,heuristics exact verification cli",
    "heuristics,instances exact verification cli",
    "exact,instances verification cli",
    "verification,cli"
  })
  void dependenciesRunOneWay(String module, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage("org.mapschema." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Splitter.on(' ')
                .splitToStream(forbidden)
                .map(name -> "org.mapschema." + name + "..")
                .toArray(String[]::new))
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.mapschema.core.check", "org.mapschema.verification.check"})
  void theCheckersUseOnlyTheModel(String checker) {
    noClasses()
        .that()
        .resideInAPackage(checker)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.mapschema..")
                .and(not(resideInAPackage(checker)))
                .and(
                    not(
                        belongToAnyOf(
                            Instance.class,
                            RequiredPairs.class,
                            ReducerRoom.class,
                            Schema.class,
                            Tasks.class,
                            Problem.class,
                            Objective.class,
                            InputException.class))))
        .orShould()
        .callMethod(Schema.class, "cost", Instance.class)
        .orShould()
        .callMethod(Schema.class, "loads", Instance.class)
        .orShould()
        .callMethod(Tasks.class, "inputs", List.class)
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "com.google.ortools..,org.mapschema.exact.internal.ortools",
    "org.chocosolver..,org.mapschema.exact.internal.choco"
  })
  void eachSolverStaysInItsPackage(String solver, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackage(home)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(solver)
        .check(CLASSES);
  }

  @Test
  void noSaturatedNumberFeedsAProof() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.mapschema.core..", "org.mapschema.exact..", "org.mapschema.verification.check")
        .and()
        .doNotHaveSimpleName("Footprint")
        .should()
        .callMethodWhere(
            JavaCall.Predicates.target(HasName.Predicates.nameStartingWith("saturated")))
        .because("only estimates of memory and rankings of plans may be clipped")
        .check(CLASSES);
  }

  @Test
  void theCommandLineUsesOnlyPublicApi() {
    noClasses()
        .that()
        .resideInAPackage("org.mapschema.cli..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.mapschema..internal..")
                .and(not(resideInAPackage("org.mapschema.cli.."))))
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.mapschema.core.(**)",
        "org.mapschema.cli.internal.(*)..",
        "org.mapschema.exact.internal.(*)..",
        "org.mapschema.heuristics.internal.(*).."
      })
  void packagesDependOnEachOtherOneWay(String packages) {
    SlicesRuleDefinition.slices().matching(packages).should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.mapschema.core.internal.engine",
        "org.mapschema.heuristics",
        "org.mapschema.exact"
      })
  void filesDependOnEachOtherOneWay(String root) {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getPackageName().startsWith(root)
                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the files under " + root;
          }
        };
    SlicesRuleDefinition.slices().assignedFrom(byFile).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheBudgetReadsTheClock() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.mapschema.core.internal..", "org.mapschema.heuristics..", "org.mapschema.exact..")
        .and()
        .haveNameNotMatching(".*\\.TimeSlicing.*")
        .should()
        .callMethod(System.class, "nanoTime")
        .because("turns on a core are the one thing that must follow real time")
        .check(CLASSES);
  }

  /** Designs, theorems, the paper and the file formats are about A2A or X2Y; nothing else is. */
  @Test
  void theEngineAndTheSearchesDoNotKnowTheKindOfInstance() {
    noClasses()
        .that()
        .resideInAnyPackage(GENERAL)
        .and()
        .haveNameNotMatching(".*\\.SizeClasses")
        .should()
        .callMethod(Instance.class, "problem")
        .orShould()
        .callMethod(Instance.class, "xCount")
        .orShould()
        .callMethod(Instance.class, "xSize")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(GENERAL)
        .should()
        .callMethod(Instance.class, "capacity")
        .because("they ask its ReducerRoom")
        .check(CLASSES);
  }
}
