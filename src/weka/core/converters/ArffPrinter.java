package weka.core.converters;

import emg.EmgException;
import emg.signal.Signal;
import java.io.PrintStream;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/**
 * Prints a trial table as ARFF that Weka reads back whole. Weka's own printing takes its digits and
 * minus sign from the locale, and a console's stream turns letters that it lacks into ?.
 */
final class ArffPrinter {
  private final DecimalFormat numbers =
      new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT));

  /** The one in which Weka reads ARFF. */
  private final Charset charset = Charset.defaultCharset();

  private final PrintStream out;

  ArffPrinter(PrintStream out) {
    this.out = out;
    numbers.setRoundingMode(RoundingMode.HALF_UP);
  }

  /** Prints nothing if a name cannot be written, and stops at a write that fails. */
  void print(Instances table) {
    requireWritable(table);
    write(new Instances(table, 0).toString());
    for (Instance row : table) {
      StringJoiner cells = new StringJoiner(",", "", System.lineSeparator());
      for (int j = 0; j < table.numAttributes(); j++) {
        cells.add(cell(row, table.attribute(j)));
      }
      write(cells.toString());
    }
  }

  /** Rejects a stream that has failed, of which it keeps quiet. */
  static void requireWritten(PrintStream out) {
    if (out.checkError()) {
      throw new EmgException(
              " the output could not be written, and is incomplete. Make room on the disk, or"
                  + " send it to another place.")
          .in(EmgLoader.NAME);
    }
  }

  private void write(String text) {
    out.writeBytes(text.getBytes(charset));
    requireWritten(out);
  }

  private String cell(Instance row, Attribute attribute) {
    if (row.isMissing(attribute) || attribute.isString() || attribute.isNominal()) {
      return row.toString(attribute);
    } else if (attribute.isNumeric()) {
      return numbers.format(row.value(attribute));
    }
    TrialRow trial = TrialRow.of(row);
    return bag(attribute.name().equals(TrialTable.SIGNAL) ? trial.signal() : trial.targets());
  }

  private String bag(Signal signal) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < signal.length(); i++) {
      for (int c = 0; c < signal.channelCount(); c++) {
        double value = signal.channel(c)[i];
        rows.append(c > 0 ? "," : i > 0 ? "\\n" : "");
        rows.append(Double.isNaN(value) ? "?" : numbers.format(value));
      }
    }
    return signal.length() * signal.channelCount() == 1 ? rows.toString() : "'" + rows + "'";
  }

  private void requireWritable(Instances table) {
    List<String> names = new ArrayList<>(List.of(table.relationName()));
    names.addAll(TrialTable.channels(table));
    names.addAll(TrialTable.targets(table));
    for (int j = 0; j < table.numAttributes(); j++) {
      Attribute attribute = table.attribute(j);
      names.add(attribute.name());
      if (attribute.isString() || attribute.isNominal()) {
        Collections.list(attribute.enumerateValues()).forEach(value -> names.add(value.toString()));
      }
    }
    CharsetEncoder encoder = charset.newEncoder();
    for (String name : names) {
      if (!encoder.canEncode(name)) {
        throw new EmgException(
                " '%s' cannot be written in %s, in which this Java reads and writes ARFF. Start"
                    + " Java with -Dfile.encoding=UTF-8, here and where the table is read; or"
                    + " use the recordings through a manifest, which needs no ARFF.",
                name, charset)
            .in(EmgLoader.NAME);
      }
    }
  }
}
