package weka.emg.study.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import emg.Text;
import emg.internal.CsvText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table for a spreadsheet and for LaTeX. What must be known of its figures goes with them. */
final class TableFiles {
  /** With more rows, a table runs over several pages. */
  private static final int ROWS_A_PAGE = 35;

  private static final Map<Character, String> TEX =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('[', "{[}"),
          Map.entry('*', "{*}"),
          Map.entry('"', "''"),
          Map.entry('±', "$\\pm$"),
          Map.entry('–', "--"),
          Map.entry('†', "\\dag{}"),
          Map.entry('²', "$^2$"));

  private TableFiles() {}

  /** Notes in small print get columns of their own, and the marks a last one. */
  static String csv(Table table, String marks) {
    List<String> header = table.header();
    List<List<String>> columns = new ArrayList<>();
    for (int c = 0; c < header.size(); c++) {
      int at = c;
      columns.add(column(table, header.get(c), row -> row.get(at).exact()));
      if (table.rows().stream().anyMatch(row -> !row.get(at).note().isEmpty())) {
        columns.add(
            column(
                table,
                header.get(c) + " " + table.noteName(),
                row -> row.get(at).note().replace("± ", "")));
      }
    }
    if (!marks.isEmpty()) {
      columns.add(column(table, "Note", row -> marks));
    }
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      for (int r = 0; r <= table.rows().size(); r++) {
        int at = r;
        csv.writeRecord(columns.stream().map(column -> CsvText.of(column.get(at))).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Without a byte-order mark, Excel reads other letters in the system's charset.
    return (text.toString().chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + text;
  }

  /** For the packages booktabs, graphicx and longtable. A wide table shrinks to fit the page. */
  static String latex(Table table, String title, String marks, String label) {
    String columns = "{l" + "r".repeat(table.header().size() - 1) + "}\n";
    String caption =
        Text.format(
            "\\caption{%s}\\label{%s}",
            escape(
                (title
                        + (table.caption().isEmpty() ? "" : " (" + table.caption() + ")")
                        + ". "
                        + marks)
                    .strip()),
            label);
    String head =
        "\\toprule\n" + line(table.header().stream().map(TableFiles::escape)) + "\\midrule\n";
    String body =
        table.rows().stream()
                .map(row -> line(row.stream().map(TableFiles::cell)))
                .collect(Collectors.joining())
            + "\\bottomrule\n";
    if (table.rows().size() > ROWS_A_PAGE) {
      return "% Needs \\usepackage{booktabs,longtable}\n"
          + "{\\scriptsize\\setlength{\\tabcolsep}{2pt}\n"
          + "\\begin{longtable}"
          + columns
          + caption
          + "\\\\\n"
          + head
          + "\\endfirsthead\n"
          + head
          + "\\endhead\n"
          + body
          + "\\end{longtable}}\n";
    }
    return "% Needs \\usepackage{booktabs,graphicx}\n\\begin{table}[htbp]\n\\centering\n"
        + caption
        + "\n"
        + "\\r"
        + "esizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
        + "\\begin{tabular}"
        + columns
        + head
        + body
        + "\\end{tabular}}\n\\end{table}\n";
  }

  private static List<String> column(
      Table table, String heading, Function<List<Table.Entry>, String> cell) {
    return Stream.concat(Stream.of(heading), table.rows().stream().map(cell)).toList();
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String cell(Table.Entry cell) {
    String text = escape(cell.text()).replaceFirst("^-(?=\\d)", "\\$-\\$");
    return (cell.style().equals("best") ? "\\textbf{" + text + "}" : text)
        + (cell.note().isEmpty() ? "" : " {\\footnotesize " + escape(cell.note()) + "}");
  }

  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (char c : text.replaceAll("\\p{Cntrl}", " ").toCharArray()) {
      safe.append(TEX.getOrDefault(c, ("#$%&_{}".indexOf(c) >= 0 ? "\\" : "") + c));
    }
    return safe.toString();
  }
}
