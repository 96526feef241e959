package architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rules of doc/architecture.md. */
final class Rules {
  /**
   * The layers in the order that data travels. Each may use those before it. A package that is not
   * listed belongs to the nearest one around it, except that one directly under emg, emg.signal or
   * weka.emg must be listed.
   */
  private static final List<String> LAYERS =
      List.of(
          "emg",
          "emg.io",
          "emg.linear",
          "emg.signal",
          "emg.signal.simulate",
          "emg.read",
          "emg.transform",
          "emg.signal.condition",
          "emg.inspect",
          "emg.signal.live",
          "emg.feature",
          "emg.learn",
          "emg.evaluation",
          "weka.emg",
          "weka.emg.editor",
          "weka.core.converters",
          "weka.datagenerators.classifiers.classification",
          "weka.filters.emg",
          "weka.emg.pipeline",
          "weka.core.neighboursearch",
          "weka.classifiers.emg",
          "weka.emg.evaluation",
          "weka.emg.predict",
          "weka.emg.grid",
          "weka.emg.remote",
          "weka.experiment",
          "weka.knowledgeflow.steps",
          "weka.emg.plot",
          "weka.emg.study",
          "weka.gui.emg");

  private static final Set<String> MIDDLE =
      Set.of("weka.emg.pipeline", "weka.classifiers.emg", "weka.emg.evaluation");
  private static final Set<String> SPLIT_INTO_LAYERS = Set.of("emg", "emg.signal", "weka.emg");

  static final ArchRule PLAIN_CORE =
      noClasses()
          .that()
          .resideInAPackage("emg..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("weka..", "javax.swing..", "java.awt..", "org.jfree..");

  static final ArchRule ONE_WAY = rule("use only earlier layers", Rules::usesOfLaterLayers);

  /** A slice is one package, under its whole name. */
  static final ArchRule NO_CYCLES = slices().matching("(**)").should().beFreeOfCycles();

  static final ArchRule ONLY_MIGRATIONS_ARE_INTERNAL =
      rule("be internal only as an old name in saved files", Rules::strayInternals);

  static final ArchRule ONE_MIDDLE =
      rule("train learners and filters only in the middle", Rules::ownMiddles);

  private Rules() {}

  private static ArchRule rule(String description, Function<JavaClass, Stream<String>> faults) {
    return classes()
        .should(
            new ArchCondition<>(description) {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                faults
                    .apply(type)
                    .forEach(fault -> events.add(SimpleConditionEvent.violated(type, fault)));
              }
            });
  }

  private static Stream<String> usesOfLaterLayers(JavaClass type) {
    int layer = layer(type.getPackageName());
    if (layer < 0) {
      return Stream.of(type.getName() + " is in no layer. Add its package to Rules.LAYERS.");
    }
    return type.getDirectDependenciesFromSelf().stream()
        .filter(use -> isOurs(use.getTargetClass().getBaseComponentType(), type))
        .filter(use -> layer(use.getTargetClass().getPackageName()) > layer)
        .map(use -> use.getDescription());
  }

  /** Weka has classes in some of our packages, so the name does not tell. */
  private static boolean isOurs(JavaClass other, JavaClass ours) {
    return other.getSource().isPresent() && root(other).equals(root(ours));
  }

  private static String root(JavaClass type) {
    String file = type.getSource().orElseThrow().getUri().toString();
    return file.substring(0, Math.max(0, file.lastIndexOf(type.getName().replace('.', '/'))));
  }

  private static int layer(String name) {
    String outer = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    return LAYERS.contains(name) || outer.isEmpty() || SPLIT_INTO_LAYERS.contains(outer)
        ? LAYERS.indexOf(name)
        : layer(outer);
  }

  private static Stream<String> strayInternals(JavaClass type) {
    boolean isMigration =
        type.getEnclosingClass().orElse(type).tryGetMethod("readResolve").isPresent()
            && !type.getModifiers().contains(JavaModifier.PUBLIC);
    return isInternal(type) && !isMigration
        ? Stream.of(type.getName() + " is no migration. Move it to a package named for its job.")
        : Stream.empty();
  }

  private static boolean isInternal(JavaClass type) {
    return List.of(type.getPackageName().split("\\.")).contains("internal");
  }

  private static Stream<String> ownMiddles(JavaClass type) {
    return MIDDLE.contains(type.getPackageName())
        ? Stream.empty()
        : type.getMethodCallsFromSelf().stream()
            .filter(call -> List.of("buildClassifier", "useFilter").contains(call.getName()))
            .map(call -> call.getDescription() + ". Use Pipeline or CrossValidation.");
  }
}
