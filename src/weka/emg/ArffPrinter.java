package weka.emg;

import emg.EmgException;
import emg.Parallel;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Prints a table as ARFF that Weka reads back whole, on every core. Weka's own printing takes its
 * digits and minus sign from the locale, rounds small numbers to 0, and turns letters that a
 * console lacks into ?.
 *
 * @param comment the text above the header, with its % signs and line ends
 * @param places the decimal places of a number of ordinary size
 */
public record ArffPrinter(String comment, Instances header, List<Instance> rows, int places) {
  private static final int VALUES_A_TASK = 1 << 15;

  /** Bounds the text that is held at once. */
  private static final int VALUES_A_ROUND = 16 * VALUES_A_TASK;

  /** Prints nothing if a name cannot be written, and stops at a write that fails. */
  public void print(OutputStream out) {
    requireWritable();
    write(encoded(comment + new Instances(header, 0)), out);
    List<List<Instance>> tasks = new ArrayList<>();
    long values = 0;
    long given = 0;
    for (int from = 0, to = 1; to <= rows.size(); to++) {
      values += valuesIn(rows.get(to - 1));
      if (values - given >= VALUES_A_TASK || to == rows.size()) {
        tasks.add(rows.subList(from, to));
        from = to;
        given = values;
        if (values >= VALUES_A_ROUND || to == rows.size()) {
          for (byte[] text :
              Parallel.map(tasks.size(), Parallel.ALL_CORES, t -> lines(tasks.get(t)))) {
            write(text, out);
          }
          tasks.clear();
          values = 0;
          given = 0;
        }
      }
    }
  }

  /** Rejects a stream that has failed, of which it keeps quiet. */
  public static void requireWritten(PrintStream out) {
    if (out.checkError()) {
      throw new EmgException(
          "the output could not be written, and is incomplete. Make room on the disk, or send it to"
              + " another place.");
    }
  }

  private static void write(byte[] text, OutputStream out) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (out instanceof PrintStream quiet) {
      requireWritten(quiet);
    }
  }

  private long valuesIn(Instance row) {
    long values = row.numAttributes();
    for (int j = 0; j < row.numAttributes(); j++) {
      if (header.attribute(j).isRelationValued() && !row.isMissing(j)) {
        values += (long) row.relationalValue(j).size() * row.relationalValue(j).numAttributes();
      }
    }
    return values;
  }

  private byte[] lines(List<Instance> some) {
    StringBuilder text = new StringBuilder();
    some.forEach(row -> text.append(PreciseRow.line(row, places)).append(System.lineSeparator()));
    return encoded(text.toString());
  }

  /** In the charset in which Weka reads ARFF. */
  private static byte[] encoded(String text) {
    return text.getBytes(Charset.defaultCharset());
  }

  private void requireWritable() {
    CharsetEncoder encoder = Charset.defaultCharset().newEncoder();
    List<String> names = namesIn(header);
    for (int j :
        IntStream.range(0, header.numAttributes())
            .filter(j -> header.attribute(j).isString())
            .toArray()) {
      rows.stream()
          .filter(row -> !row.isMissing(j))
          .map(row -> row.stringValue(j))
          .distinct()
          .forEach(names::add);
    }
    for (String name : names) {
      if (!encoder.canEncode(name)) {
        throw new EmgException(
            "'%s' cannot be written in %s, in which this Java reads and writes ARFF. Start Java"
                + " with -Dfile.encoding=UTF-8, here and where the table is read; or use the"
                + " recordings through a manifest, which needs no ARFF.",
            name, encoder.charset());
      }
    }
  }

  private static List<String> namesIn(Instances table) {
    List<String> names = new ArrayList<>(List.of(table.relationName()));
    for (int j = 0; j < table.numAttributes(); j++) {
      Attribute attribute = table.attribute(j);
      names.add(attribute.name());
      if (attribute.isNominal()) {
        Collections.list(attribute.enumerateValues()).forEach(value -> names.add(value.toString()));
      } else if (attribute.isRelationValued()) {
        names.addAll(namesIn(attribute.relation()));
      }
    }
    return names;
  }
}
