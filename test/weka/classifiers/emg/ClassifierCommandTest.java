package weka.classifiers.emg;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import weka.emg.pipeline.ModelFile;
import weka.emg.testing.RandomLabels;
import weka.emg.testing.Takes;

public class ClassifierCommandTest {
  @Rule public final Takes folder = new Takes();

  @Before
  public void record() throws IOException {
    folder.record("d/anna_0417.csv", "x", "y", "x", "y");
    folder.write("patient_0417.emg", "path = d/anna_0417.csv\npattern = {subject}.csv\n");
    folder.write(
        "patient_0417.arff",
        "@relation patient_0417\n"
            + "@attribute v numeric\n"
            + "@attribute class {x,y}\n"
            + "@data\n"
            + "1,x\n"
            + "2,x\n"
            + "8,y\n"
            + "9,y\n");
  }

  private void run(EmgClassifier classifier, String command) throws Exception {
    ClassifierCommand.run(classifier, folder.words(command));
  }

  private String bytes(String name) throws IOException {
    return Files.readString(folder.path(name), StandardCharsets.ISO_8859_1);
  }

  @Test
  public void noOutputIsAFileThatIsRead() throws Exception {
    String before = bytes("d/anna_0417.csv") + bytes("patient_0417.arff");
    for (String option : List.of("-d", "-threshold-file")) {
      assertError(
          () ->
              run(new WindowedClassifier(), "-t @patient_0417.emg " + option + " @d/anna_0417.csv"),
          option,
          "reads");
      assertError(
          () ->
              run(new PseudoLinearLDA(), "-t @patient_0417.arff " + option + " @patient_0417.arff"),
          option,
          "reads");
    }
    assertError(
        () -> run(new PseudoLinearLDA(), "-t @patient_0417.arff -d @d/anna_0417.csv"),
        "is no model");
    assertEquals(before, bytes("d/anna_0417.csv") + bytes("patient_0417.arff"));
  }

  @Test
  public void aFailureLeavesTheOldModelAndHasStatusOne() throws Exception {
    run(new PseudoLinearLDA(), "-t @patient_0417.arff -x 2 -o -v -d @m.model");
    String before = bytes("m.model");
    assertEquals(
        1,
        ClassifierCommand.execute(
            new PseudoLinearLDA(), folder.words("-t @patient_0417.arff -x 9 -d @m.model")));
    assertError(
        () -> run(new PseudoLinearLDA(), "-t @patient_0417.arff -odd -d @m.model"),
        "-odd",
        "-h lists");
    assertError(
        () -> run(new PseudoLinearLDA(), "-l @m.model -T @patient_0417.arff -d @m.model"), "reads");
    assertEquals(before, bytes("m.model"));
    run(new PseudoLinearLDA(), "-l @m.model -T @patient_0417.arff -d @copy.model");
    assertTrue(ModelFile.read(folder.path("copy.model")).toString().contains("Trained on 4 rows"));
  }

  @Test
  public void noModelNamesAFileASubjectOrATrial() throws Exception {
    run(new PseudoLinearLDA(), "-t @patient_0417.arff -no-cv -o -d @features.model");
    assertFalse(bytes("features.model").contains("0417"));
    run(
        new WindowedClassifier(),
        "-t @patient_0417.emg -no-cv -o -d @signals.model -W weka.classifiers.lazy.IBk");
    assertFalse(bytes("signals.model").contains("0417"));
  }

  @Test
  public void norDoesOneWhoseStepsKnowTheSubjects() throws Exception {
    WindowedClassifier model = new WindowedClassifier();
    model.setFilter(
        RandomLabels.filter(
            "ReferenceNormalize | TimeDomainFeatures -window 100ms -keep-ids |"
                + " SubjectStandardize"));
    String[] words = folder.words("-t @patient_0417.emg -no-cv -o -d @m.model");
    ClassifierCommand.run(
        model,
        Stream.concat(Stream.of(words), Stream.of(model.getOptions())).toArray(String[]::new));
    assertFalse(bytes("m.model").contains("anna"));
  }
}
