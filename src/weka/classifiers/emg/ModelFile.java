package weka.classifiers.emg;

import emg.EmgException;
import emg.Text;
import emg.io.WholeFile;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SingleIndex;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.emg.TrialTable;

/** Reads and writes a {@link SignalModel} in Weka's model format. */
final class ModelFile {
  private static final String REMEDY =
      " Train a WindowedClassifier, and save it with -d or with 'Save model' in the Explorer.";

  private ModelFile() {}

  static <T extends SignalModel> T read(Path file, Class<T> type) {
    if (!Files.isRegularFile(file)) {
      throw new EmgException(file + ": there is no such file." + REMEDY);
    }
    Object saved = firstObject(file);
    if (type.isInstance(saved)) {
      return type.cast(saved);
    } else if (saved instanceof SignalModel) {
      throw new EmgException(
          Text.format(
              "%s: it holds a %s, and a %s is needed here.",
              file, WindowedSteps.name(saved), type.getSimpleName()));
    }
    String kind = saved == null ? "nothing" : WindowedSteps.name(saved);
    throw new EmgException(
        file + ": it holds " + kind + ", which does not take raw samples." + REMEDY);
  }

  /**
   * Runs Weka's command line, but does the saving of -d here. Weka would put the table's header
   * after the model, with every training signal still in its relational attribute.
   */
  static <T extends Classifier & SignalModel> void evaluateAndSave(T classifier, String[] options)
      throws Exception {
    String training = peek("t", options);
    String classIndex = peek("c", options);
    boolean isOurs = peek("l", options).isEmpty() && !peek("d", options).endsWith(".xml");
    String file = isOurs ? Utils.getOption('d', options) : "";
    String saved = peek("l", options);
    String test = peek("T", options);
    try {
      System.out.println(Evaluation.evaluateModel(classifier, options));
    } catch (Exception e) {
      explainOtherClasses(training, saved, test);
      throw e;
    }
    if (!file.isEmpty()) {
      Instances trials = DataSource.read(training);
      SingleIndex label = new SingleIndex(classIndex.isEmpty() ? "last" : classIndex);
      label.setUpper(trials.numAttributes() - 1);
      trials.setClassIndex(label.getIndex());
      if (!classifier.isTrained()) {
        // Asked to print neither the model nor its training error, Weka trains only on folds.
        classifier.buildClassifier(trials);
      }
      write(Path.of(file), classifier, trials.stringFreeStructure());
    }
  }

  /** Weka refuses a test table that lists other classes, and names no way through. */
  private static void explainOtherClasses(String training, String saved, String test) {
    if (test.isEmpty()) {
      return;
    }
    List<String> trained;
    List<String> tested;
    try {
      trained =
          saved.isEmpty()
              ? classesOf(training)
              : read(Path.of(saved), WindowedClassifier.class).movements();
      tested = classesOf(test);
    } catch (Exception unreadable) {
      return; // Weka's own error says more.
    }
    if (!trained.equals(tested)) {
      throw new EmgException(
          Text.format(
              "-T %s has the classes %s, and the training table %s. Weka needs the same list in"
                  + " both. Open each through a manifest (.emg) with the line: classes = %s",
              test,
              tested,
              trained,
              Stream.concat(trained.stream(), tested.stream())
                  .distinct()
                  .collect(Collectors.joining(","))));
    }
  }

  private static List<String> classesOf(String file) throws Exception {
    return TrialTable.movements(new DataSource(file).getStructure());
  }

  private static String peek(String option, String[] options) throws Exception {
    return Utils.getOption(option, options.clone());
  }

  static void write(Path file, SignalModel model, Instances header) {
    Object[] parts = {model, header};
    WholeFile.write(
        file,
        out ->
            SerializationHelper.writeAll(
                isCompressed(file) ? new GZIPOutputStream(out) : out, parts));
  }

  private static boolean isCompressed(Path file) {
    return file.toString().endsWith(".gz");
  }

  private static Object firstObject(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return SerializationHelper.read(isCompressed(file) ? new GZIPInputStream(in) : in);
    } catch (ClassNotFoundException e) {
      throw new EmgException(
          file
              + ": the model needs a class that is missing ("
              + e.getMessage()
              + "). Install its package.");
    } catch (Exception e) {
      throw new EmgException(file + ": it is not a whole Weka model (" + e + ")." + REMEDY);
    }
  }
}
