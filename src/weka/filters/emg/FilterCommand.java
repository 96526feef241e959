package weka.filters.emg;

import emg.EmgException;
import emg.io.Significant;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import weka.core.Environment;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.core.converters.EmgLoader;
import weka.core.converters.ReadFiles;
import weka.emg.ArffPrinter;
import weka.emg.Command;
import weka.emg.Ids;
import weka.emg.Options;
import weka.emg.Provenance;
import weka.emg.TrialTable;

/**
 * The command line of every filter, with the options of Weka's runner. That one empties its output
 * before it reads, takes no notice of a write that fails, and looks through every class for a
 * loader.
 */
record FilterCommand(EmgFilter filter, InputStream in, PrintStream out, PrintStream err) {
  private static final int MOST_PLACES = 340;
  private static final String STANDARD_INPUT = "/dev/stdin";
  private static final String HELP =
      """
      General options:

      -i <file>
      \tThe recordings or table to read. (default: ARFF on standard input)
      -o <file>
      \tThe ARFF file to write, whole or not at all. (default: standard output)
      -b
      \tAlso filters a second input with what was learned from the first.
      -r <file>
      \tThe second input of -b.
      -s <file>
      \tThe second output of -b. (default: standard output)
      -c <first|last|number>
      \tThe class attribute. (default: the one named class)
      -decimal <number>
      \tThe decimal places. From 6 on, a number below 0.001 gets as many
      \tsignificant digits. (default: 6)
      -h
      \tPrints this help.
      """;

  /** Runs the command, and gives its exit status. */
  int execute(String... words) {
    if (Command.asksForHelp(words)) {
      out.print("Filter options:\n\n" + Options.help(filter) + "\n" + HELP);
      return 0;
    }
    return Command.status(
        filter.name(),
        err,
        () -> {
          run(words.clone());
          return null;
        });
  }

  private void run(String[] words) throws Exception {
    boolean isBatch = Utils.getFlag('b', words);
    Utils.getFlag('d', words);
    String first = Utils.getOption('i', words);
    String second = Utils.getOption('r', words);
    TableOutput output = new TableOutput("-o", Utils.getOption('o', words), out);
    TableOutput other = new TableOutput("-s", Utils.getOption('s', words), out);
    String label = Utils.getOption('c', words);
    int places = places(Utils.getOption("decimal", words));
    filter.setOptions(words);
    if (isBatch ? first.isEmpty() || second.isEmpty() : !second.isEmpty() || other.isFile()) {
      throw new EmgException(
          "two inputs are filtered with -b -i FIRST -o FILE -r SECOND -s FILE. Give -b, -i and -r"
              + " together.");
    }
    ReadFiles read = new ReadFiles(first.isEmpty() ? STANDARD_INPUT : first, second);
    output.requireFree(read);
    other.requireFree(read);
    other.requireApart(output);

    ArffPrinter table = filtered(first, label, places, true);
    ArffPrinter later = isBatch ? filtered(second, label, places, false) : null;
    output.write(table, isBatch ? () -> other.write(later, () -> {}) : () -> {});
    if (!table.comment().isEmpty()) {
      err.println(advice(output.isFile() ? output.file() : "TABLE"));
    }
  }

  private static int places(String text) {
    if (text.isEmpty()) {
      return Significant.USUAL_PLACES;
    } else if (!text.matches("\\d{1,3}") || Integer.parseInt(text) > MOST_PLACES) {
      throw new EmgException(
          "-decimal '"
              + text
              + "' is not valid. Use a whole number from 0 to "
              + MOST_PLACES
              + ".");
    }
    return Integer.parseInt(text);
  }

  /** The header is taken last, since a filter that learns marks the name of its first batch. */
  private ArffPrinter filtered(String source, String label, int places, boolean isFirst)
      throws Exception {
    Instances table = read(source);
    if (!label.isEmpty()) {
      table.setClassIndex(Command.classIndex(label, table));
    }
    if (isFirst) {
      filter.setInputFormat(table);
    }
    for (Instance row : table) {
      filter.input(row);
    }
    filter.batchFinished();
    Instances header = filter.getOutputFormat();
    List<Instance> rows = new ArrayList<>();
    for (Instance row = filter.output(); row != null; row = filter.output()) {
      rows.add(row);
    }
    boolean hasIds =
        Provenance.mustNotBeShuffled(header)
            && header.attribute(Ids.TRIAL) != null
            && !TrialTable.matches(header);
    String comment = hasIds ? "% " + advice("TABLE") + System.lineSeparator() : "";
    return new ArffPrinter(comment, header, rows, places);
  }

  private static String advice(String table) {
    return "The rows are windows with their ids, which Weka's own classifiers refuse. Evaluate them"
        + " with: weka.Run .EmgEvaluate -data "
        + table
        + " -W CLASSIFIER";
  }

  private Instances read(String source) throws Exception {
    boolean isAddress = source.contains("://");
    if (filter instanceof TrialFilter
        && !isAddress
        && !source.matches("(?i)|.*\\.(arff|xrff|bsi)(\\.gz)?")) {
      EmgLoader loader = new EmgLoader();
      loader.setSource(new File(source));
      // Unlike getDataSet, this asks for no room to give each sample a row.
      Instance row = loader.getNextInstance(null);
      return row == null ? loader.getStructure() : row.dataset();
    }
    String name = source.isEmpty() ? "standard input" : source;
    if (!source.isEmpty()
        && !isAddress
        && !new File(Environment.getSystemWide().substitute(source)).exists()) {
      throw new EmgException(source + ": there is no such file. Correct its path.");
    }
    try {
      DataSource opened = source.isEmpty() ? new DataSource(in) : new DataSource(source);
      // The source itself would print a failure, and end the table there.
      return opened.isIncremental() ? opened.getLoader().getDataSet() : opened.getDataSet();
    } catch (IOException | IllegalArgumentException e) {
      throw new EmgException(
          "%s: Weka cannot read it as a table (%s). Give -i a whole ARFF file%s.",
          name, e.getMessage(), filter instanceof TrialFilter ? " or a recording" : " of features");
    }
  }
}
