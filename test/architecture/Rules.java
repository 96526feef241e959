package architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rules of doc/architecture.md. */
final class Rules {
  /**
   * The packages in the order that data travels. Each may use those before it. A package that is
   * not listed belongs to the nearest one around it, except that one directly under emg, emg.signal
   * or weka.emg must be listed or be named internal.
   */
  private static final List<String> LAYERS =
      List.of(
          "emg",
          "emg.signal",
          "emg.signal.simulate",
          "emg.format",
          "emg.transform",
          "emg.signal.condition",
          "emg.inspect",
          "emg.signal.live",
          "emg.feature",
          "emg.learn",
          "emg.evaluation",
          "weka.emg",
          "weka.core.converters",
          "weka.datagenerators.classifiers.classification",
          "weka.filters.emg",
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

  private static final Set<String> SPLIT_INTO_LAYERS = Set.of("emg", "emg.signal", "weka.emg");
  private static final Path RELEASED = Path.of("test", "release", "api.tsv");
  private static final Path ADDED = Path.of("test", "release", "new-public-classes.txt");

  static final ArchRule PLAIN_CORE =
      noClasses()
          .that()
          .resideInAPackage("emg..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("weka..", "javax.swing..", "java.awt..", "org.jfree..");

  static final ArchRule ONE_WAY = rule("use only earlier layers", Rules::usesOfLaterLayers);

  static final ArchRule PUBLIC_ON_PURPOSE = publicOnPurpose();

  static final ArchRule INTERNALS_HIDDEN =
      rule("show no internal type to programs", Rules::internalsShown);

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
    String own = name.replaceFirst("\\.internal(\\..*)?$", "");
    String outer = own.substring(0, Math.max(0, own.lastIndexOf('.')));
    return LAYERS.contains(own) || outer.isEmpty() || SPLIT_INTO_LAYERS.contains(outer)
        ? LAYERS.indexOf(own)
        : layer(outer);
  }

  private static ArchRule publicOnPurpose() {
    Set<String> promised = new HashSet<>(lines(ADDED));
    lines(RELEASED).stream()
        .filter(line -> line.matches("class\t(public|protected).*"))
        .forEach(line -> promised.add(line.split("\t")[2]));
    return rule(
        "be public only if released, internal or listed in " + ADDED,
        type ->
            isForPrograms(type) && !promised.contains(type.getName())
                ? Stream.of(type.getName() + " is new and public")
                : Stream.empty());
  }

  private static Stream<String> internalsShown(JavaClass type) {
    if (!isForPrograms(type)) {
      return Stream.empty();
    }
    List<JavaType> supertypes = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(supertypes::add);
    supertypes.addAll(type.getTypeParameters());
    Stream<String> inherited =
        internals(supertypes).map(shown -> type.getName() + " is declared with " + shown);
    return Stream.concat(
        inherited,
        type.getAllMembers().stream()
            .filter(member -> isVisible(member) && isOurs(member.getOwner(), type))
            .flatMap(
                member ->
                    internals(types(member))
                        .map(shown -> member.getFullName() + " shows " + shown)));
  }

  private static List<JavaType> types(JavaMember member) {
    List<JavaType> types = new ArrayList<>(member.getAllInvolvedRawTypes());
    if (member instanceof JavaCodeUnit code) {
      types.addAll(code.getExceptionTypes());
    }
    return types;
  }

  private static Stream<String> internals(List<JavaType> types) {
    return types.stream()
        .flatMap(type -> type.getAllInvolvedRawTypes().stream())
        .filter(Rules::isInternal)
        .map(JavaClass::getName)
        .distinct();
  }

  private static boolean isForPrograms(JavaClass type) {
    return isVisible(type)
        && !isInternal(type)
        && type.getEnclosingClass().map(Rules::isForPrograms).orElse(true);
  }

  private static boolean isVisible(HasModifiers declaration) {
    return declaration.getModifiers().contains(JavaModifier.PUBLIC)
        || declaration.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return List.of(type.getPackageName().split("\\.")).contains("internal");
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
