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
  public String title() {
    return "Vicon Nexus";
  }

  @Override
  public boolean recognises(FirstRows head) {
    return head.find(DEVICES).isPresent() && head.find("^\\W*Frame\\W+Sub Frame").isPresent();
  }

  @Override
  public List<TableColumn> columns(FirstRows head, ReadOptions options) {
    List<TextRow> rows = head.preamble();
    double stated =
        rows.get(Math.min(rows.size() - 1, rows.indexOf(head.find(DEVICES).orElseThrow()) + 1))
            .number(0);
    TextRow names = head.find("^\\W*Frame\\W+Sub Frame").orElseThrow();
    TextRow last = rows.get(rows.size() - 1);
    List<TableColumn> columns =
        ColumnHeadings.columns(head, names.cells(), last == names ? List.of() : last.cells());
    columns.replaceAll(column -> column.at(stated > 0 ? stated : 0));
    return columns;
  }

  @Override
  public boolean endsSamples(String cell) {
    return cell.matches("(?i)Trajectories|Model Outputs|Joints|Segments");
  }
}
