package emg.read.text;

import emg.Warnings;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Delimited text from any program, the Myo's among them. */
final class PlainText implements TextLayout {
  private static final String RATE_KEY =
      "(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|abtastrate|^\\W*(?:fs|rate|frequency))";
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)"
              + RATE_KEY
              + "[ _]*(?:[(\\[]?(k?hz)[)\\]]?)?[\"\\s:=,;]+(\\d+(?:[.,]\\d+)?(?:e[-+]?\\d+)?)"
              + " ?(k?hz)?");
  private static final Pattern UNIT =
      Pattern.compile("(?iu)\\W*units?[\"\\s:=,;]+([^\"\\s,;]+)[\"\\s,;]*");

  @Override
  public boolean recognises(FirstRows top) {
    return true;
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    List<TableColumn> columns = HeaderRows.columns(top);
    double rate = statedRate(top);
    String unit = statedUnit(top);
    columns.replaceAll(
        c -> c.at(rate).in(c.unit().isEmpty() && !NameHints.isKnown(c.name()) ? unit : c.unit()));
    top.preamble().stream()
        .filter(
            row ->
                row.kinds().equals(top.kinds())
                    && !HeaderRows.countsColumns(List.of(row, top.data().get(0))))
        .findFirst()
        .ifPresent(
            row ->
                Warnings.warn(
                    "line %d: these numbers were taken as a title or header, not as samples.",
                    row.line()));
    TextRow first = top.data().get(0);
    if (top.preamble().isEmpty()
        && first.width() > 2
        && HeaderRows.counting(first, 0, 0) == first.width()) {
      Warnings.warn(
          "line %d: this was read as a sample. If it numbers the columns, remove it.",
          first.line());
    }
    return columns;
  }

  @Override
  public ColumnTable stated(ColumnTable table, String stem) {
    return table.with(Trait.FOLDABLE);
  }

  /** The rate in a line such as "Sampling rate: 1000 Hz"; 0 if there is none, or they differ. */
  static double statedRate(FirstRows top) {
    Set<Double> rates = new HashSet<>();
    for (TextRow row : top.preamble()) {
      for (Matcher rate = RATE.matcher(row.text()); rate.find(); ) {
        boolean inKilohertz =
            "khz".equalsIgnoreCase(rate.group(1)) || "khz".equalsIgnoreCase(rate.group(3));
        // 1,000 Hz could be one or a thousand.
        boolean isAmbiguous = !inKilohertz && rate.group(2).matches("\\d\\d?[.,]\\d{3}");
        rates.add(
            isAmbiguous ? 0 : FirstRows.numberIn(rate.group(2), "(.+)") * (inKilohertz ? 1000 : 1));
      }
    }
    return rates.size() == 1 ? rates.iterator().next() : 0;
  }

  private static String statedUnit(FirstRows top) {
    List<String> units =
        top.preamble().stream()
            .map(row -> UNIT.matcher(row.text()))
            .filter(Matcher::matches)
            .map(unit -> unit.group(1))
            .distinct()
            .toList();
    return units.size() == 1 && Unit.find(units.get(0)).isPresent() ? units.get(0) : "";
  }
}
