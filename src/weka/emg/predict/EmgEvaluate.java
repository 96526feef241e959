package weka.emg.predict;

import emg.EmgException;
import java.io.File;
import java.io.PrintStream;
import weka.classifiers.Classifier;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.core.OptionMetadata;
import weka.core.converters.ConverterUtils.DataSource;
import weka.emg.Command;
import weka.emg.Options;
import weka.emg.evaluation.CrossValidation;
import weka.emg.evaluation.SplitOptions;
import weka.emg.evaluation.WekaSummary;
import weka.emg.pipeline.Pipeline;
import weka.filters.AllFilter;
import weka.filters.Filter;

/** The command that cross-validates any classifier on a table, with whole groups held out. */
public class EmgEvaluate extends SplitOptions implements Command {
  private static final long serialVersionUID = 1L;
  private static final String USAGE =
      """
      Usage: EmgEvaluate -data <table> [options] [-W <classifier> [-- <its options>]]

      Prints what Weka's Classify tab would, with each trial's windows kept on one side of every
      split. The table needs the ids that a table of windows has.

      """;

  private String data = "";
  private Filter filter = new AllFilter();
  private Classifier classifier = new PseudoLinearLDA();

  @Override
  public void run(Object command, String[] words) {
    Command.end(execute(words, System.out, System.err) == 0);
  }

  /** Runs the command, and gives its exit status. */
  int execute(String[] words, PrintStream out, PrintStream err) {
    if (words.length == 0 || Command.asksForHelp(words)) {
      out.print(USAGE + Options.help(this));
      return 0;
    }
    return Command.status(
        "EmgEvaluate",
        err,
        () -> {
          Options.setAll(words.clone(), this);
          if (!new File(data).isFile()) {
            throw new EmgException(
                "-data '"
                    + data
                    + "' is no file. Name a table, such as windows.arff, or a manifest.");
          }
          CrossValidation validation =
              CrossValidation.of(
                  Pipeline.of(filter).classifying(classifier),
                  new DataSource(data).getDataSet(),
                  rule());
          out.println(
              new WekaSummary(validation.run(CrossValidation.Listener.NONE), rule())
                  .text(true, true));
          return null;
        });
  }

  public String getData() {
    return data;
  }

  @OptionMetadata(
      displayName = "data",
      description =
          "A table of features, or recordings in a form that Weka opens, such as a manifest.",
      commandLineParamSynopsis = "-data <file>",
      displayOrder = 1)
  public void setData(String data) {
    this.data = data;
  }

  public Filter getFilter() {
    return filter;
  }

  @OptionMetadata(
      displayName = "filter",
      description = SplitOptions.FILTER_HELP,
      commandLineParamName = "F",
      commandLineParamSynopsis = "-F <filter>",
      displayOrder = 20)
  public void setFilter(Filter filter) {
    this.filter = filter;
  }

  public Classifier getClassifier() {
    return classifier;
  }

  @OptionMetadata(
      displayName = "classifier",
      description = "Any classifier. Its options follow --.",
      commandLineParamName = "W",
      commandLineParamSynopsis = "-W <classifier>",
      displayOrder = 21)
  public void setClassifier(Classifier classifier) {
    this.classifier = classifier;
  }
}
