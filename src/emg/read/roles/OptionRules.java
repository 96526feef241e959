package emg.read.roles;

import emg.EmgException;
import emg.read.ColumnLookup;
import emg.read.ColumnTable;
import emg.read.NameHints;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The roles that -label, -time, -ids and -targets give. */
final class OptionRules {
  private static final String NONE = "none";
  private static final List<Role> IDS = List.of(Role.SUBJECT, Role.SESSION, Role.REPETITION);

  private OptionRules() {}

  static ColumnRoles label(ColumnRoles given) {
    ReadOptions options = given.options();
    ColumnTable table = given.table();
    String label = options.label();
    ColumnRoles roles =
        label.isEmpty()
            ? given
            : released(given, Role.LABEL::equals, "-label " + label + " is given");
    if (!options.namesLabel()) {
      return roles;
    }
    boolean isStated = table.parts().stream().anyMatch(part -> part.movement() != null);
    if (isStated && ColumnLookup.find(table.columns(), label).length == 0) {
      return roles.warning(ReadOption.LABEL.unusedWarning());
    }
    boolean namesEvents = label.equalsIgnoreCase("events") && !table.events().isEmpty();
    return namesEvents
        ? roles
        : roles.with(fixed(roles, ReadOption.LABEL, label, Role.LABEL, 1).get(0).counted(false));
  }

  static ColumnRoles time(ColumnRoles given) {
    String item = given.options().time();
    ColumnRoles roles =
        item.isEmpty() ? given : released(given, Role.TIME::equals, "-time " + item + " is given");
    if (item.isEmpty() || item.equalsIgnoreCase(NONE)) {
      return roles;
    }
    ColumnRole time = fixed(roles, ReadOption.TIME, item, Role.TIME, 1).get(0);
    return roles.with(time.counted(time.isCounted() && time.index() > 0));
  }

  static ColumnRoles ids(ColumnRoles given) {
    ColumnRoles roles =
        findsIds(given.options()) ? given : released(given, Role::isId, "-ids has none");
    for (String item : given.options().ids()) {
      roles = item.equalsIgnoreCase(NONE) ? roles : id(roles, item);
    }
    return roles;
  }

  static ColumnRoles targets(ColumnRoles given) {
    ColumnRoles roles = given;
    int rank = 0;
    for (String item : given.options().targets()) {
      for (ColumnRole target :
          fixed(roles, ReadOption.TARGETS, item, Role.TARGET, Integer.MAX_VALUE)) {
        roles = roles.with(target.ranked(rank++));
      }
    }
    return roles;
  }

  /** Whether a heading alone can make a column an id. */
  static boolean findsIds(ReadOptions options) {
    return options.ids().stream().noneMatch(NONE::equalsIgnoreCase);
  }

  /** An item of -ids is a column, with or without "name=" in front. */
  private static ColumnRoles id(ColumnRoles given, String item) {
    String newName = item.substring(0, Math.max(0, item.indexOf('='))).strip();
    List<ColumnRole> ids =
        fixed(
            given,
            ReadOption.IDS,
            ColumnLookup.columnOf(item),
            Role.ID,
            newName.isEmpty() ? Integer.MAX_VALUE : 1);
    ColumnRoles roles = given.with(ids);
    for (ColumnRole id : ids) {
      String name = newName.isEmpty() ? id.name() : newName;
      Role role = NameHints.plain(name).filter(IDS::contains).orElse(Role.ID);
      if (role != Role.ID && !NameHints.isTrial(name)) {
        roles = released(roles, role::equals, "-ids names another " + role);
      }
      roles = roles.with(id.named(name).as(role, id.why()));
    }
    return roles;
  }

  private static ColumnRoles released(ColumnRoles roles, Predicate<Role> which, String why) {
    return roles.leavingOut(column -> !column.isFixed() && which.test(column.role()), why);
  }

  /** The first columns that an item names, with a role that is new to them. */
  private static List<ColumnRole> fixed(
      ColumnRoles roles, ReadOption<?> option, String item, Role role, int most) {
    List<ColumnRole> fixed = new ArrayList<>();
    for (int c :
        IntStream.of(ColumnLookup.require(roles.table().columns(), option.flag(), item))
            .limit(most)
            .toArray()) {
      ColumnRole column = roles.all().get(c);
      if (column.isFixed() && column.role() != role) {
        throw new EmgException(
            "%s is the %s already, and %s names it too. Take it out of one of the options.",
            column.title(), column.role(), option.flag());
      } else if (!column.isFixed()) {
        fixed.add(column.namedBy(option, role).fixed());
      }
    }
    return fixed;
  }
}
