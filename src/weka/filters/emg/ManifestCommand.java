package weka.filters.emg;

import emg.EmgException;
import emg.Parallel;
import emg.io.WholeFile;
import emg.read.source.Manifest;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.EmgLoader;
import weka.emg.Failures;

/**
 * A feature filter's usual command, {@code -i recordings.emg [-o table.arff] [-c last]}, with the
 * output of Weka's runner. That one takes most of a second to look through every class for a
 * loader, prints on one core, and empties the output file before it knows that there is anything to
 * write.
 *
 * @param output empty for the standard output
 */
record ManifestCommand(FeatureFilter filter, File manifest, String output, boolean isLastTheClass) {
  private static final int DECIMALS = 6;
  private static final int VALUES_A_TASK = 1 << 15;
  private static final int TASKS_AT_ONCE = 16;

  /** Sets the filter's options. Any other command is left to Weka, a faulty one too. */
  static Optional<ManifestCommand> of(FeatureFilter filter, String[] given) {
    String[] words = given.clone();
    try {
      boolean isOther =
          Utils.getFlag('b', words) || Utils.getFlag('h', words) || Utils.getFlag('d', words);
      File input = new File(Utils.getOption('i', words));
      String output = Utils.getOption('o', words);
      String label = Utils.getOption('c', words);
      if (isOther
          || !input.getName().endsWith(Manifest.EXTENSION)
          || !input.isFile()
          || !List.of("", "last").contains(label)) {
        return Optional.empty();
      }
      filter.setOptions(words);
      Utils.checkForRemainingOptions(words);
      return Optional.of(new ManifestCommand(filter, input, output, !label.isEmpty()));
    } catch (Exception toldByWeka) {
      return Optional.empty();
    }
  }

  /** A failure is printed, and like Weka's own leaves the exit code at 0. */
  void run() {
    try {
      if (output.isEmpty()) {
        write(System.out);
        System.out.flush();
      } else if (new File(output).getCanonicalFile().equals(manifest.getCanonicalFile())) {
        throw new EmgException(output + " is the input. Name another file with -o.");
      } else {
        WholeFile.write(new File(output).toPath(), this::write);
      }
    } catch (Exception | OutOfMemoryError e) {
      System.err.println(Failures.reason(e));
    }
  }

  private void write(OutputStream out) throws Exception {
    List<Instance> rows = filtered();
    String header = filter.getOutputFormat() + System.lineSeparator();
    out.write(header.getBytes(Charset.defaultCharset()));
    int each = 1 + VALUES_A_TASK / filter.getOutputFormat().numAttributes();
    for (int done = 0; done < rows.size(); done += each * TASKS_AT_ONCE) {
      print(rows.subList(done, Math.min(rows.size(), done + each * TASKS_AT_ONCE)), each, out);
    }
  }

  private List<Instance> filtered() throws Exception {
    EmgLoader loader = new EmgLoader();
    loader.setFile(manifest);
    // Asking for the structure first would tell of a fault twice.
    loader.getNextInstance(null);
    loader.reset();
    Instances input = loader.getStructure();
    if (isLastTheClass) {
      input.setClassIndex(input.numAttributes() - 1);
    }
    filter.setInputFormat(input);
    for (Instance row = loader.getNextInstance(input);
        row != null;
        row = loader.getNextInstance(input)) {
      filter.input(row);
    }
    filter.batchFinished();
    List<Instance> rows = new ArrayList<>();
    while (filter.numPendingOutput() > 0) {
      rows.add(filter.output());
    }
    return rows;
  }

  private static void print(List<Instance> rows, int each, OutputStream out) throws IOException {
    for (byte[] text :
        Parallel.map(
            (rows.size() - 1) / each + 1,
            Parallel.ALL_CORES,
            task -> lines(rows.subList(task * each, Math.min(rows.size(), (task + 1) * each))))) {
      out.write(text);
    }
  }

  private static byte[] lines(List<Instance> rows) {
    StringBuilder text = new StringBuilder();
    for (Instance row : rows) {
      text.append(row.toStringMaxDecimalDigits(DECIMALS)).append(System.lineSeparator());
    }
    return text.toString().getBytes(Charset.defaultCharset());
  }
}
