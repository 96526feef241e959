package architecture;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The product keeps each rule, and each rule catches classes written to break it. */
public class ArchitectureTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final Map<String, String> OFFENDERS =
      Map.of(
          "emg.feature.OnWeka",
          "class OnWeka { weka.core.Instances table; }",
          "emg.feature.OnSwing",
          "class OnSwing { Object label = new javax.swing.JLabel(); }",
          "emg.signal.Backwards",
          "class Backwards { emg.learn.Quiet[] parts; }",
          "emg.learn.Innocent",
          "class Innocent { Quiet part; }",
          "emg.unlisted.Astray",
          "class Astray {}",
          "emg.learn.Quiet",
          "public interface Quiet {}",
          "emg.learn.Hen",
          "public class Hen { emg.learn.internal.Egg egg; }",
          "emg.learn.internal.Egg",
          "public class Egg { emg.learn.Hen hen; }",
          "weka.gui.emg.Trainer",
          "class Trainer { void train(weka.classifiers.Classifier c) throws Exception {"
              + " c.buildClassifier(null); } }");

  private static JavaClasses product;
  private static JavaClasses offenders;

  @BeforeClass
  public static void read() throws IOException {
    product = new ClassFileImporter().importPath(Path.of("build", "classes"));
    Path classes = FOLDER.newFolder().toPath();
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    for (Map.Entry<String, String> offender : OFFENDERS.entrySet()) {
      int dot = offender.getKey().lastIndexOf('.');
      Path file = FOLDER.newFile(offender.getKey().substring(dot + 1) + ".java").toPath();
      Files.writeString(
          file, "package " + offender.getKey().substring(0, dot) + "; " + offender.getValue());
      arguments.add(file.toString());
    }
    String[] words = arguments.toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, words));
    offenders = new ClassFileImporter().importPath(classes);
  }

  @AfterClass
  public static void release() {
    product = null;
    offenders = null;
  }

  @Test
  public void theCoreIsFreeOfWekaAndSwing() {
    assertKept(Rules.PLAIN_CORE, "OnWeka", "OnSwing");
  }

  @Test
  public void importsPointAgainstTheFlowOfData() {
    assertKept(Rules.ONE_WAY, "Backwards", "Astray is in no layer");
  }

  @Test
  public void noTwoPackagesUseEachOther() {
    assertKept(Rules.NO_CYCLES, "Hen", "Egg");
  }

  @Test
  public void doorsNeitherTrainNorFilter() {
    assertKept(Rules.ONE_MIDDLE, "Trainer");
  }

  @Test
  public void eachNameIsUsedOnce() {
    Set<String> names = new HashSet<>();
    assertEquals(
        List.of(),
        product.stream()
            .filter(type -> type.isTopLevelClass() && !names.add(type.getSimpleName()))
            .map(JavaClass::getName)
            .toList());
  }

  @Test
  public void internalPackagesHoldOnlyMigrations() {
    assertKept(Rules.ONLY_MIGRATIONS_ARE_INTERNAL, "Egg is no migration");
  }

  private static void assertKept(ArchRule rule, String... caught) {
    rule.check(product);
    String report = rule.evaluate(offenders).getFailureReport().toString();
    assertContains(report, caught);
    assertFalse(report, report.contains("Innocent"));
  }
}
