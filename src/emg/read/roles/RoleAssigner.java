package emg.read.roles;

import emg.EmgException;
import emg.read.ColumnNeeds.Need;
import emg.read.ColumnTable;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.Span;
import emg.read.TableColumn.Kind;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Gives each column of a table its role: by what the file states and by its name, then as the
 * options say, and where they are silent by its values. Each rule takes the roles so far and
 * returns the next.
 */
public final class RoleAssigner {
  /** These can go by a table's first rows, and so tell what has to be read. */
  private static final List<UnaryOperator<ColumnRoles>> FIRST_RULES =
      List.of(
          OptionRules::label,
          OptionRules::time,
          OptionRules::ids,
          OptionRules::targets,
          ClockRules::firstColumn,
          NameRules::byValues,
          ClockRules::furtherColumns,
          LabelRules::find,
          ChannelChoice::name,
          ChannelChoice::choose);

  /** These need all the values. */
  private static final List<UnaryOperator<ColumnRoles>> LAST_RULES =
      List.of(RoleAssigner::warningOfGuesses, ClockRules::oneTime, UnlikelyChannels::check);

  private RoleAssigner() {}

  public static ColumnRoles assign(ColumnTable table, ReadOptions options) {
    return following(LAST_RULES, assignToStart(table, options));
  }

  /** The roles as far as a table of the first rows shows them. */
  public static ColumnRoles assignToStart(ColumnTable start, ReadOptions options) {
    List<ColumnRole> stated =
        IntStream.range(0, start.columns().size())
            .mapToObj(c -> NameRules.stated(c, start.columns().get(c)))
            .toList();
    return following(
        FIRST_RULES, new ColumnRoles(start, options, stated, List.of(), Optional.empty()));
  }

  /** What has to be read of each column, going by a table of the first rows. */
  public static List<Need> needs(ColumnTable start, ReadOptions options) {
    ColumnRoles roles = assignToStart(start, options);
    boolean seeksEmg =
        options.channels().isEmpty()
            && roles.having(Role.CHANNEL).stream().noneMatch(column -> column.is(Kind.EMG));
    return roles.all().stream()
        .map(
            column -> {
              if (mayDivideTrials(column)) {
                return Need.SPELLING;
              }
              boolean mayBeChannel =
                  (column.column().unit().isEmpty() || column.isVoltage())
                      && (column.is(Kind.NUMBERS) || NameHints.isMuscleOrSensor(column.heading()));
              boolean mayBeTime =
                  column.profile().swings() && NameHints.isTime(column.column())
                      || column.index() == 0 && column.isOpen() && options.channels().isEmpty();
              return column.role() != Role.LEFT_OUT
                      || roles.problem().isPresent()
                      || mayBeTime
                      || seeksEmg && mayBeChannel
                  ? Need.NUMBERS
                  : Need.NOTHING;
            })
        .toList();
  }

  /** The subject of each stretch of a table; null where it has none. */
  public static List<String> subjects(ColumnTable table, ReadOptions options) {
    List<Span> parts =
        table.parts().isEmpty() ? List.of(new Span(0, table.length(), null)) : table.parts();
    return new LabelsAndIds(assignToStart(table, options), 0)
        .divide(parts).stream().map(Span::subject).toList();
  }

  private static boolean mayDivideTrials(ColumnRole column) {
    return column.role().dividesTrials()
        || column.is(Kind.WORDS) && NameHints.plain(column.heading()).isEmpty()
        || column.isOpen()
            && NameHints.hinted(column.heading()).filter(Role::dividesTrials).isPresent();
  }

  private static ColumnRoles following(List<UnaryOperator<ColumnRoles>> rules, ColumnRoles given) {
    ColumnRoles roles = given;
    for (UnaryOperator<ColumnRoles> rule : rules) {
      try {
        roles = roles.problem().isPresent() ? roles : rule.apply(roles);
      } catch (EmgException e) {
        roles = roles.failing(e);
      }
    }
    return roles;
  }

  private static ColumnRoles warningOfGuesses(ColumnRoles given) {
    ColumnRoles roles = given;
    for (ColumnRole column :
        given.where(each -> each.role() != Role.CHANNEL && !each.warning().isEmpty())) {
      roles = roles.warning(column.warning());
    }
    return roles;
  }
}
