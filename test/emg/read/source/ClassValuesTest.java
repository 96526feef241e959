package emg.read.source;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;

import emg.read.LoaderCase;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.Test;
import weka.core.Instances;

public class ClassValuesTest extends LoaderCase {
  /** A manifest of a recording with a short run of each label. */
  private Path recording(String name, String... labels) throws IOException {
    StringBuilder text = new StringBuilder("emg,label\n");
    for (String label : labels) {
      List.of(5, -7, 3, -2).forEach(x -> text.append(x).append(',').append(label).append('\n'));
    }
    write("data/" + name + ".csv", text.toString());
    return write(name + ".emg", "rate = 100\npath = data/" + name + ".csv");
  }

  private Path saved(Path source) throws IOException {
    return write("saved.arff", loader(source).getDataSet().toString());
  }

  @Test
  public void fileThatLacksAMovementGetsTheHeaderOfItsTrainingFile() throws IOException {
    String[] classes = {"-classes", "pinch,fist,open"};
    Instances train = loader(recording("a", "fist", "open", "pinch"), classes).getDataSet();
    Path test = recording("b", "Open", "pinch");
    for (Path source : List.of(test, saved(test))) {
      Instances table = loader(source, classes).getDataSet();
      assertNull(train.equalHeadersMsg(table));
      assertEquals(List.of(2.0, 0.0), table.stream().map(row -> row.classValue()).toList());
    }
  }

  @Test
  public void unlabelledTrialsStayUnlabelledUnderListedClasses() throws IOException {
    TrialSet set = load(recording("a", "fist"), "-label", "none", "-classes", "fist,open");
    assertEquals(List.of("fist", "open"), set.movements());
    assertEquals(Collections.singletonList(null), movements(set));
  }

  @Test
  public void labelThatIsNotListedIsAnErrorWhoseRemedyWorks() throws IOException {
    Path file = recording("a", "fist", "open");
    assertError(() -> load(file, "-classes", "fist,wave"), "'open'", "-movements 'fist,wave'");
    TrialSet set = load(file, "-classes", "fist,wave", "-movements", "fist,wave");
    assertEquals(List.of("fist"), movements(set));
  }

  @Test
  public void labelsAreRenamedInTheirOrderAndMayShareAName() throws IOException {
    Path file = recording("a", "0", "3", "1", "2");
    for (Path source : List.of(file, saved(file))) {
      TrialSet set = load(source, "-rename", "0=rest, 1=open,2=fist,3=open");
      assertEquals(List.of("open", "fist"), set.movements());
      assertEquals(List.of("open", "open", "fist"), movements(set));
      assertFalse(warnings.toString().contains("-rename"));
      set = load(source, "-rename", "1=2,2=1,7=wave", "-movements", "2");
      assertEquals(List.of("2"), movements(set));
      assertContains(warnings, "-rename '7' matches no label", "1, 2, 3");
    }
  }

  @Test
  public void zeroIsKeptOnceItIsNamedAsAMovement() throws IOException {
    TrialSet set = load(recording("a", "0", "1"), "-rename", "0=fist,1=open");
    assertEquals(List.of("fist", "open"), movements(set));
  }

  @Test
  public void presentClassesAreThoseOfAllTheSelectedSubjects() throws IOException {
    recording("s1", "fist", "rare");
    recording("s2", "open");
    recording("t3", "wave");
    Path all = write("all.emg", "path = data\nrate = 100\npattern = {subject}.csv");
    String[] options = {"-classes", "present", "-subjects", "s*", "-movements", "fist,open,wave"};
    for (Path source : List.of(all, saved(all))) {
      assertEquals(List.of("fist", "open"), load(source, options).movements());
      assertEquals(
          List.of("fist", "open"), loader(source, options).trialSource().read("s2").movements());
    }
  }

  @Test
  public void namesAndClassesChangeTheFingerprint() throws IOException {
    Path file = recording("a", "1");
    String plain = loader(file).trialSource().fingerprint();
    assertNotEquals(plain, loader(file, "-rename", "1=a").trialSource().fingerprint());
    assertNotEquals(plain, loader(file, "-classes", "2,1").trialSource().fingerprint());
  }

  @Test
  public void badListsAreRefusedBeforeAnythingIsRead() {
    assertError(() -> loader(folder(), "-rename", "fist"), "label=name");
    assertError(() -> loader(folder(), "-rename", "1=a,1=b"), "'1' twice");
    assertError(() -> loader(folder(), "-classes", "a,b,a"), "'a' twice");
  }
}
