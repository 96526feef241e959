package weka.emg.study.report;

import emg.Text;
import emg.Warnings;
import java.awt.AWTError;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import weka.emg.Failures;
import weka.emg.grid.Protocol;
import weka.emg.plot.Charts;
import weka.emg.plot.Svg;

/**
 * A page under construction, with its tables and figures as files. Whatever it is given stays text.
 */
public final class Html {
  private static final int FIGURE_WIDTH = 940;
  private static final int LONGEST_NAME = 28;

  /** A table of more rows is folded away. */
  private static final int MOST_ROWS_SHOWN = 40;

  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final String alwaysMarked;
  private String pendingHeading = "";
  private String title = "";
  private String topic = "";
  private String marks = "";

  Html(boolean simulated) {
    alwaysMarked = simulated ? "Simulated recordings." : "";
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Starts a section. Its heading and introduction appear only if something follows them. */
  void section(String title, String introduction) {
    this.title = title;
    topic = "";
    marks = alwaysMarked;
    pendingHeading =
        element("h2", "", title) + (introduction.isEmpty() ? "" : element("p", "", introduction));
  }

  /** Names the protocol of the next tables and figures, and what each must say of its results. */
  void about(Protocol protocol, Findings findings) {
    topic = protocol.getName();
    marks = (alwaysMarked + " " + findings.marks(protocol)).strip();
  }

  /** Saves a text beside the page. */
  void file(String name, String text) {
    files.put(Report.FILES + "/" + name, text);
  }

  Map<String, String> files() {
    return files;
  }

  void text(String tag, String style, String text) {
    add(element(tag, style, text));
  }

  void list(List<String> items) {
    if (!items.isEmpty()) {
      add(
          items.stream()
              .map(item -> element("li", "", item))
              .collect(Collectors.joining("", "<ul>\n", "</ul>\n")));
    }
  }

  /** Adds a table that is not saved. */
  void plain(ReportTable table) {
    if (!table.isEmpty()) {
      add((table.caption().isEmpty() ? "" : caption(table.caption())) + folded(table));
    }
  }

  /** Adds a table, and saves it as CSV and LaTeX. The page holds both, so that it needs no file. */
  void table(ReportTable table) {
    if (table.isEmpty()) {
      return;
    }
    String name = nextName("table");
    String csv = TableFiles.csv(table, marks);
    String latex = TableFiles.latex(table, title, marks, "tab:" + name);
    file(name + ".csv", csv);
    file(name + ".tex", latex);
    add(
        caption(table.caption())
            + folded(table)
            + Text.format(
                "<p class=\"files\">%s: <a download=\"%1$s.csv\" href=\"%s\">CSV</a> <a"
                    + " download=\"%1$s.tex\" href=\"%s\">LaTeX</a></p>\n",
                name, embedded("text/csv", csv), embedded("text/plain", latex)));
  }

  /**
   * Embeds a chart and saves it. Where Java cannot draw, as on a server without fonts, it says so
   * instead.
   */
  void figure(String caption, int height, Supplier<JFreeChart> chart) {
    try {
      String svg =
          Svg.of(
              marks.isEmpty() ? chart.get() : Charts.captioned(chart.get(), marks),
              FIGURE_WIDTH,
              height);
      String name = nextName("figure") + ".svg";
      file(name, svg);
      add(
          Text.format(
              "%s<div class=\"figure\"><img alt=\"%s\" src=\"%s\"></div>\n%s",
              element("p", "caption", caption),
              escape(caption),
              embedded("image/svg+xml", svg),
              element("p", "files", name)));
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      String problem = "A figure could not be drawn (" + caption + "): " + Failures.reason(e);
      Warnings.warn(problem);
      text("p", "problem", problem);
    }
  }

  /** The whole page. */
  String finish(String title) {
    return "<!DOCTYPE html>\n"
        + "<html lang=\"en\">\n"
        + "<head>\n"
        + "<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width\">\n"
        + element("title", "", title)
        + "<style>\n"
        + Resources.text(Html.class, "report.css")
        + "</style>\n</head>\n<body>\n"
        + body
        + "</body>\n</html>\n";
  }

  private static String folded(ReportTable table) {
    return table.rows().size() > MOST_ROWS_SHOWN
        ? "<details>"
            + element("summary", "", "Show all " + table.rows().size() + " rows")
            + table.markup()
            + "</details>\n"
        : table.markup();
  }

  private String caption(String text) {
    return "<p class=\"caption\">"
        + escape(text)
        + (marks.isEmpty() || text.isEmpty() ? "" : ". ")
        + (marks.isEmpty() ? "" : element("mark", "", marks))
        + "</p>\n";
  }

  /** As in table-02-ranking-by-subject. */
  private String nextName(String kind) {
    return Text.format(
        "%s-%02d%s%s",
        kind,
        counts.merge(kind, 1, Integer::sum),
        slug(title.replaceAll("\\(.*| against .*", "")),
        slug(topic));
  }

  private static String slug(String text) {
    String words = ("-" + text).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return words.substring(0, Math.min(words.length(), LONGEST_NAME)).replaceAll("-$", "");
  }

  private static String embedded(String type, String text) {
    return "data:"
        + type
        + ";base64,"
        + Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
  }

  private void add(String markup) {
    body.append(pendingHeading).append(markup);
    pendingHeading = "";
  }

  static String element(String tag, String style, String text) {
    return "<"
        + tag
        + (style.isEmpty() ? "" : " class=\"" + style + "\"")
        + ">"
        + escape(text)
        + "</"
        + tag
        + ">\n";
  }
}
