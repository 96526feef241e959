package weka.classifiers.emg;

import emg.EmgException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.classifiers.Evaluation;
import weka.core.Instances;
import weka.core.SingleIndex;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.emg.TrialTable;

/**
 * Weka's command line for a {@link SignalModel}, with the saving of -d done here. Weka would put
 * the table's header after the model, with every training signal still in its relational attribute.
 */
final class ClassifierCommand {
  private ClassifierCommand() {}

  static void run(SignalModel classifier, String[] options) throws Exception {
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
      if (!classifier.isTrained()) {
        // Asked to print neither the model nor its training error, Weka trains only on folds.
        Instances trials = DataSource.read(training);
        SingleIndex label = new SingleIndex(classIndex.isEmpty() ? "last" : classIndex);
        label.setUpper(trials.numAttributes() - 1);
        trials.setClassIndex(label.getIndex());
        classifier.buildClassifier(trials);
      }
      classifier.save(Path.of(file));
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
              : WindowedClassifier.load(Path.of(saved)).movements();
      tested = classesOf(test);
    } catch (Exception unreadable) {
      return; // Weka's own error says more.
    }
    if (!trained.equals(tested)) {
      throw new EmgException(
          "-T %s has the classes %s, and the training table %s. Weka needs the same list in"
              + " both. Open each through a manifest (.emg) with the line: classes = %s",
          test,
          tested,
          trained,
          Stream.concat(trained.stream(), tested.stream())
              .distinct()
              .collect(Collectors.joining(",")));
    }
  }

  private static List<String> classesOf(String file) throws Exception {
    return TrialTable.movements(new DataSource(file).getStructure());
  }

  private static String peek(String option, String[] options) throws Exception {
    return Utils.getOption(option, options.clone());
  }
}
