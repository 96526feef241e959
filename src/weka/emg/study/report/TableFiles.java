package weka.emg.study.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import emg.io.CsvText;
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
  static String csv(ReportTable table, String marks) {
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

  /** A wide table shrinks to fit the page, and a long one is continued in further tables. */
  static String latex(ReportTable table, String title, String marks, String label) {
    String about = table.caption().isEmpty() ? "" : " (" + table.caption() + ")";
    StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs,graphicx}\n");
    for (int from = 0; from < table.rows().size(); from += ROWS_A_PAGE) {
      text.append("\\begin{table}[htbp]\n\\centering\n\\caption{")
          .append(escape((title + about + (from == 0 ? ". " : ", continued. ") + marks).strip()))
          .append(from == 0 ? "}\\label{" + label + "}\n" : "}\n")
          .append("\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n")
          .append("\\begin{tabular}{l" + "r".repeat(table.header().size() - 1) + "}\n\\toprule\n")
          .append(line(table.header().stream().map(TableFiles::escape)))
          .append("\\midrule\n");
      table.rows().stream()
          .skip(from)
          .limit(ROWS_A_PAGE)
          .forEach(row -> text.append(line(row.stream().map(TableFiles::cell))));
      text.append("\\bottomrule\n\\end{tabular}}\n\\end{table}\n");
    }
    return text.toString();
  }

  private static List<String> column(
      ReportTable table, String heading, Function<List<ReportTable.Entry>, String> cell) {
    return Stream.concat(Stream.of(heading), table.rows().stream().map(cell)).toList();
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String cell(ReportTable.Entry cell) {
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
