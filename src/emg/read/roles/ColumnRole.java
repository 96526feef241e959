package emg.read.roles;

import emg.Text;
import emg.read.ColumnLookup;
import emg.read.ColumnProfile;
import emg.read.ColumnValues;
import emg.read.Names;
import emg.read.Role;
import emg.read.TableColumn;
import emg.read.source.FileDescription;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A column, with the role that it has so far and the reason. */
public final class ColumnRole {
  private static final int FIRST_VALUES = 12;
  private static final int TRACED = 4000;

  public final int index;
  public final TableColumn column;
  public Role role = Role.LEFT_OUT;
  String why = "";

  /** What it is called in the table of trials, if it is in there. */
  public String name;

  /** Whether the numbers in -channels count it. */
  boolean isCounted;

  /** Whether an option gave it its role. */
  boolean isFixed;

  /** What to warn of, unless -channels takes it for a channel after all. */
  String warning = "";

  private ColumnProfile course;

  ColumnRole(int index, TableColumn column) {
    this.index = index;
    this.column = column;
    name = column.name();
  }

  void take(Role other, String reason) {
    role = other;
    why = reason;
  }

  public ColumnProfile course() {
    if (course == null) {
      course = ColumnProfile.of(column.values());
    }
    return course;
  }

  /** Whether its values may decide its role: neither the file nor an option has. */
  public boolean isOpen() {
    return !isFixed
        && (column.kind() == TableColumn.Kind.NUMBERS || column.kind() == TableColumn.Kind.WORDS);
  }

  /** What messages call it. */
  public String title() {
    return column.name().isEmpty() ? "column " + (index + 1) : "'" + column.name() + "'";
  }

  /** What names it in an option. */
  String key(List<ColumnRole> all) {
    String own = column.name();
    boolean isPlain =
        own.matches("[^,*=]*\\p{L}[^,*=]*")
            && !own.matches("(?i)none|-.*")
            && all.stream().filter(seat -> seat.column.name().equalsIgnoreCase(own)).count() == 1;
    return isPlain ? own : ColumnLookup.key(index);
  }

  public FileDescription.Item item(List<ColumnRole> all) {
    ColumnValues values = column.values();
    List<String> first = new ArrayList<>();
    for (int i = 0; i < Math.min(values.length(), FIRST_VALUES); i++) {
      if (!values.words().isEmpty()) {
        first.add(LabelsAndIds.at(values.words(), i));
      } else if (i < values.numbers().length) {
        first.add(Double.isNaN(values.numbers()[i]) ? "" : Names.of(values.numbers()[i]));
      }
    }
    String rate = column.rate() > 0 && isCounted ? Text.number(column.rate()) + " Hz" : "";
    return new FileDescription.Item(
        key(all),
        name.isEmpty() || column.name().isEmpty() && role != Role.CHANNEL && !isFixed
            ? "column " + (index + 1)
            : name,
        column.unit() + (column.unit().isEmpty() || rate.isEmpty() ? "" : ", ") + rate,
        role,
        why,
        first,
        Arrays.copyOf(
            values.numbers(), Math.min(TRACED, Math.min(values.length(), values.numbers().length))),
        true);
  }
}
