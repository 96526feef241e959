package emg.read.text;

import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.util.List;

/**
 * Vicon Nexus: the section "Devices", with its rate on the next line, and other sections after it.
 */
final class Vicon implements TextLayout {
  private static final String DEVICES = "^\\W*Devices\\W*$";

  @Override
  public boolean recognises(FirstRows top) {
    return top.find(DEVICES).isPresent() && top.find("^\\W*Frame\\W+Sub Frame").isPresent();
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    List<TextRow> rows = top.preamble();
    double stated =
        rows.get(Math.min(rows.size() - 1, rows.indexOf(top.find(DEVICES).orElseThrow()) + 1))
            .number(0);
    TextRow names = top.find("^\\W*Frame\\W+Sub Frame").orElseThrow();
    TextRow last = rows.get(rows.size() - 1);
    List<TableColumn> columns =
        HeaderRows.columns(top, names.cells(), last == names ? List.of() : last.cells());
    columns.replaceAll(column -> column.at(stated > 0 ? stated : 0));
    return columns;
  }

  @Override
  public boolean endsSamples(String cell) {
    return cell.matches("(?i)Trajectories|Model Outputs|Joints|Segments");
  }
}
