package emg.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A way of writing rows that is not plain cells, and how to make it so. */
enum RowDialect {
  /** A spreadsheet of another locale has put its own separators after each line. */
  TRAILING_SEMICOLONS("(?=.*(,.*,|[.\\p{L}]))[^;\\t]*,[^;\\t]*;+") {
    @Override
    String rewrite(String line) {
      return line.replaceFirst("(?<!;);+$", "");
    }
  },

  /** A spreadsheet has taken each line for one cell. "1,5" is a number. */
  QUOTED("\"(?![-+]?[\\d.]*,?\\d+(?:[eE][-+]?\\d+)?\"$)(?=.*[,;\\t])(?:[^\"]|\"\")*+\"") {
    @Override
    String rewrite(String line) {
      return isIn(line) ? line.substring(1, line.length() - 1).replace("\"\"", "\"") : line;
    }
  },

  /** The Arduino serial monitor's: 14:02:10.030 -> 511,499. */
  STAMPED("\\d\\d?:\\d\\d:\\d\\d[.:]\\d+ ?->.*") {
    @Override
    String rewrite(String line) {
      if (!isIn(line)) {
        return line;
      }
      String[] parts = line.split(" ?-> ?", 2);
      String stamp = parts[0].replaceFirst(":(\\d{3})$", ".$1");
      boolean hasSamples = parts[1].matches("\\W*\\d.*|.*[:=] ?[-+]?\\d.*");
      return parts[1].isBlank()
          ? ""
          : (hasSamples ? stamp : "time")
              + "\t"
              + parts[1].strip().replaceAll("(?<![:=])[,;\\s]+", "\t");
    }
  },

  /** Bytes from a serial port as Python prints them: b'511\r\n'. */
  BYTES("(.*[,;\\s])?\"?b'.*'\"?") {
    @Override
    String rewrite(String line) {
      return line.replaceFirst("\"?b'(.*?)(\\\\[rn])*'\"?$", "$1").replace("\\t", "\t");
    }
  },

  /** A list or tuple as a program prints it: [3, -1, 4], or [511]. */
  BRACKETED(
      "(.*[,;\\s])?\"?(\\[+ *[-+]?\\.?\\d[-+\\d.eE,;\\s]*+]+|\\("
          + " *[-+]?\\.?\\d[-+\\d.eE]*+,[-+\\d.eE,\\s]*+\\)+)\"?([,;\\s].*)?") {
    @Override
    String rewrite(String line) {
      return isIn(line) || line.matches("[\\[(].*|[\\])]+,?")
          ? line.replaceAll("\"?[\\[(]+|[\\])]+\"?", "")
          : line;
    }
  },

  /** The Arduino serial plotter's: emg1:511,emg2:389. */
  NAMED(
      "([\\d:.]+[,;\\s]+)?(>?\\p{L}[\\p{L}\\w ]*+[:=]"
          + " ?[-+]?[\\d.]++([eE][-+]?\\d+)?[,;|\\s]*+)++") {
    @Override
    String rewrite(String line) {
      return PAIR.matcher(line).replaceAll("\t").strip();
    }

    @Override
    List<String> names(String line) {
      List<String> names =
          new ArrayList<>(Character.isDigit(line.charAt(0)) ? List.of("time") : List.of());
      for (Matcher pair = PAIR.matcher(line); pair.find(); ) {
        names.add(pair.group(1).strip());
      }
      return names;
    }
  };

  private static final Pattern PAIR =
      Pattern.compile("(?:^|[,;|\\s]+)>?(\\p{L}[\\p{L}\\w ]*+)[:=] ?");
  private static final int LONGEST = 20_000;
  private static final int SAMPLE = 5;

  private final Pattern form;

  RowDialect(String form) {
    this.form = Pattern.compile(form);
  }

  /** The dialect that most of the last rows are in, of those that have not been undone. */
  static Optional<RowDialect> of(List<TextRow> rows, List<RowDialect> undone) {
    List<String> sample =
        rows.subList(Math.max(0, rows.size() - SAMPLE), rows.size()).stream()
            .filter(row -> row.kinds().indexOf(TextRow.TEXT) >= 0 && row.containsAny("\"';:=[("))
            .map(TextRow::text)
            .toList();
    int most = Math.min(rows.size(), SAMPLE) / 2;
    for (RowDialect dialect : values()) {
      List<String> lines = sample.stream().filter(dialect::isIn).toList();
      if (!undone.contains(dialect)
          && lines.size() > Math.max(1, most)
          && lines.stream().map(dialect::names).distinct().count() * 2 <= lines.size()) {
        return Optional.of(dialect);
      }
    }
    return Optional.empty();
  }

  /** Lines with other names than the usual ones are left as they are, to be reported. */
  UnaryOperator<String> rewriting(List<String> names) {
    return line ->
        line.length() > LONGEST || !names.isEmpty() && !(isIn(line) && names(line).equals(names))
            ? line
            : rewrite(line);
  }

  /** The names that the last rows but one give their cells; the very last may be cut short. */
  List<String> usualNames(List<TextRow> rows) {
    List<String> lines =
        rows.subList(Math.max(0, rows.size() - SAMPLE), rows.size()).stream()
            .map(TextRow::text)
            .filter(this::isIn)
            .toList();
    return names(lines.get(lines.size() - 2));
  }

  abstract String rewrite(String line);

  /** The names that a line gives its cells, in a dialect that has any. */
  List<String> names(String line) {
    return List.of();
  }

  boolean isIn(String line) {
    return line.length() <= LONGEST && form.matcher(line).matches();
  }
}
