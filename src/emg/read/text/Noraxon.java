package emg.read.text;

import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Noraxon myoRESEARCH: a row of keys and a row of their values, above an ordinary table. */
final class Noraxon implements TextLayout {
  private static final String KEYS = "begin_time.*frequency|frequency.*begin_time";

  @Override
  public boolean recognises(FirstRows top) {
    return top.find(KEYS)
        .filter(row -> top.preamble().indexOf(row) + 1 < top.preamble().size())
        .isPresent();
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    TextRow keys = top.find(KEYS).orElseThrow();
    int below = top.preamble().indexOf(keys) + 1;
    Map<String, String> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 0; i < keys.width(); i++) {
      settings.put(keys.cell(i), top.preamble().get(below).cell(i));
    }
    double rate = FirstRows.numberIn(settings.getOrDefault("frequency", ""), "(.+)");
    List<TableColumn> columns =
        HeaderRows.columns(top.under(top.preamble().subList(below + 1, top.preamble().size())));
    columns.replaceAll(
        column -> {
          TableColumn timed = column.at(rate);
          if (column.name().equalsIgnoreCase("value")) {
            timed = timed.named(settings.getOrDefault("name", ""));
          }
          String unit =
              settings.getOrDefault(NameHints.isTime(column) ? "time_units" : "units", "");
          boolean isKey = NameHints.isKnown(column.name()) && !NameHints.isTime(column);
          return column.unit().isEmpty() && !isKey ? timed.in(unit) : timed;
        });
    return columns;
  }
}
