package weka.classifiers.emg;

import emg.EmgException;
import emg.io.WholeFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.xml.XMLClassifier;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.core.converters.ReadFiles;
import weka.core.xml.XMLOptions;
import weka.emg.ArffPrinter;
import weka.emg.Command;
import weka.emg.TrialTable;
import weka.emg.pipeline.ModelFile;

/**
 * Weka's command line for our classifiers, with the saving of -d done here. Weka would replace any
 * file, leave a cut one after a failure, and put the table's header with its name after the model.
 */
final class ClassifierCommand {
  private static final String XML = ".xml";

  private ClassifierCommand() {}

  /** Runs the command, and gives its exit status. */
  static int execute(EmgClassifier classifier, String[] options) {
    return Command.status(
        classifier.name(),
        System.err,
        () -> {
          run(classifier, options.clone());
          return null;
        });
  }

  static void run(EmgClassifier classifier, String[] given) throws Exception {
    String xml = peek("xml", given);
    String[] options = xml.isEmpty() ? given : new XMLOptions(xml).toArray();
    String training = peek("t", options);
    String test = peek("T", options);
    String saved = peek("l", options);
    String file = Utils.getOption('d', options);
    requireFree(file, options, new ReadFiles(training, test, saved, xml, peek("m", options)));
    if (!evaluate(classifier, options.clone()) || file.isEmpty()) {
      return;
    }
    Path path = Path.of(file);
    if (file.endsWith(XML)) {
      WholeFile.write(path, out -> new XMLClassifier().write(out, classifier));
      return;
    }
    boolean isLoaded = !saved.isEmpty() && !saved.endsWith(XML);
    Classifier model = isLoaded ? (Classifier) ModelFile.read(Path.of(saved)) : classifier;
    // Asked to print neither the model nor its training error, Weka trains only on folds.
    if (!isLoaded
        && test.isEmpty()
        && Utils.getFlag('o', options.clone())
        && Utils.getFlag('v', options.clone())) {
      model.buildClassifier(withClass(DataSource.read(training), options));
    }
    if (model instanceof SignalModel ofSignals) {
      ofSignals.save(path);
    } else {
      Instances header = new DataSource(isLoaded ? test : training).getStructure();
      ModelFile.write(path, model, withClass(header.stringFreeStructure(), options));
    }
  }

  /** Refuses any output that would take the place of an input. */
  private static void requireFree(String model, String[] options, ReadFiles read) throws Exception {
    if (!model.isEmpty()) {
      read.requireApart("-d", Path.of(model));
      if (!model.endsWith(XML)) {
        ModelFile.requireWritable("-d", Path.of(model));
      }
    }
    String curve = peek("threshold-file", options);
    String predictions = peek("file", Utils.splitOptions(peek("classifications", options)));
    if (!curve.isEmpty()) {
      read.requireApart("-threshold-file", Path.of(curve));
    }
    if (!predictions.isEmpty()) {
      read.requireApart("-file", Path.of(predictions));
    }
  }

  /** Prints Weka's evaluation, or else its help, and tells whether it was the first. */
  private static boolean evaluate(EmgClassifier classifier, String[] options) throws Exception {
    try {
      System.out.println(Evaluation.evaluateModel(classifier, options.clone()));
    } catch (Exception e) {
      if (Command.asksForHelp(options)) {
        System.out.println(e.getMessage());
        return false;
      } else if (classifier instanceof SignalModel) {
        explainOtherClasses(peek("t", options), peek("l", options), peek("T", options));
      }
      int help = String.valueOf(e.getMessage()).indexOf("\n\nGeneral options");
      if (help < 0) {
        throw e;
      }
      String cause = e.getMessage().substring(0, help).replace("Weka exception:", "").strip();
      throw new EmgException(cause + " (-h lists the options.)");
    }
    ArffPrinter.requireWritten(System.out);
    return true;
  }

  private static Instances withClass(Instances table, String[] options) throws Exception {
    String label = peek("c", options);
    if (!label.isEmpty() || table.classIndex() < 0) {
      table.setClassIndex(Command.classIndex(label.isEmpty() ? "last" : label, table));
    }
    return table;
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
