package weka.emg.study.report;

import emg.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A table under construction. Each row starts with its label. */
final class ReportTable {
  private static final String ABSENT = "–";

  /**
   * One cell.
   *
   * @param style a class of report.css
   * @param note in small print
   * @param exact what a spreadsheet gets in place of the text
   * @param shade from 0 to 1, or NaN for none
   */
  record Entry(String style, String text, String note, String exact, double shade) {}

  private final String caption;
  private final List<String> header = new ArrayList<>();
  private final List<List<Entry>> rows = new ArrayList<>();
  private final Set<Integer> attached = new HashSet<>();
  private String noteName = "note";

  ReportTable(String caption, String corner, List<String> columns) {
    this.caption = caption;
    header.add(corner);
    header.addAll(columns);
  }

  /** A number with so many decimals, or a dash for NaN. */
  static String number(double value, int decimals) {
    return Double.isNaN(value) ? ABSENT : Text.format("%." + decimals + "f", value);
  }

  /** Says what the notes in small print are, for the columns that they get in a spreadsheet. */
  ReportTable notes(String name) {
    noteName = name;
    return this;
  }

  ReportTable row(String label) {
    rows.add(new ArrayList<>());
    return cell(label);
  }

  ReportTable cell(String text) {
    return cell("", text, "");
  }

  /** A cell with a class of report.css, and a note in small print. */
  ReportTable cell(String style, String text, String note) {
    return append(new Entry(style, text, note, text.equals(ABSENT) ? "" : text, Double.NaN));
  }

  /** A cell whose text rounds a value. */
  ReportTable cell(String text, double value) {
    return append(
        new Entry("", text, "", Double.isNaN(value) ? "" : Text.number(value), Double.NaN));
  }

  ReportTable cell(double value, int decimals) {
    return cell(number(value, decimals), value);
  }

  /** A cell whose column belongs to the one before it, and is set close to that. */
  ReportTable attach(double value, int decimals) {
    attached.add(rows.get(rows.size() - 1).size());
    return cell(value, decimals);
  }

  /** A cell coloured by a share from 0 to 1. */
  ReportTable shaded(String text, double share) {
    return append(
        new Entry(share > 0.55 ? "dark" : "", text, "", text.isEmpty() ? "0" : text, share));
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  String caption() {
    return caption;
  }

  /** The headings, each of which can stand alone. */
  List<String> header() {
    return IntStream.range(0, header.size())
        .mapToObj(c -> (attached.contains(c) ? header.get(c - 1) + " " : "") + header.get(c))
        .toList();
  }

  List<List<Entry>> rows() {
    return rows;
  }

  String noteName() {
    return noteName;
  }

  /** The caption stands outside what scrolls, so that it wraps on a narrow screen. */
  String markup() {
    StringBuilder markup =
        new StringBuilder("<div class=\"table\" tabindex=\"0\"><table>\n<thead><tr>");
    for (int c = 0; c < header.size(); c++) {
      markup.append(Html.element("th", attached.contains(c) ? "attached" : "", header.get(c)));
    }
    markup.append("</tr></thead>\n");
    for (List<Entry> row : rows) {
      markup.append("<tr>").append(Html.element("th", "", row.get(0).text));
      for (int c = 1; c < row.size(); c++) {
        Entry cell = row.get(c);
        markup.append(
            Text.format(
                "<td class=\"%s\"%s>%s%s</td>",
                attached.contains(c) ? "attached" : cell.style,
                Double.isNaN(cell.shade)
                    ? ""
                    : Text.format(" style=\"background:rgba(0,90,160,%.2f)\"", cell.shade),
                Html.escape(cell.text),
                cell.note.isEmpty() ? "" : " " + Html.element("small", "", cell.note)));
      }
      markup.append("</tr>\n");
    }
    return markup.append("</table></div>\n").toString();
  }

  private ReportTable append(Entry entry) {
    rows.get(rows.size() - 1).add(entry);
    return this;
  }
}
