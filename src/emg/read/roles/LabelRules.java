package emg.read.roles;

import emg.EmgException;
import emg.read.ColumnLookup;
import emg.read.ColumnTable.Trait;
import emg.read.NameHints;
import emg.read.Role;
import emg.read.TableColumn.Kind;
import java.util.List;
import java.util.Optional;

/** Finds the column of labels. Without one that is called so, the only one of words has them. */
final class LabelRules {
  private LabelRules() {}

  static ColumnRoles find(ColumnRoles given) {
    List<ColumnRole> named = given.having(Role.LABEL);
    if (named.size() > 1) {
      throw new EmgException(
          "several columns could hold the labels: "
              + ColumnLookup.list(
                  given.table().columns(), named.stream().mapToInt(ColumnRole::index).toArray())
              + ". Choose one with -label.");
    } else if (!named.isEmpty() || !given.options().label().isEmpty()) {
      return warningOfText(given);
    }
    List<ColumnRole> words = given.where(LabelRules::holdsNames);
    List<ColumnRole> hinted =
        given.where(
            column ->
                (words.isEmpty() ? holdsCodes(column) : holdsNames(column))
                    && NameHints.hinted(column.heading()).equals(Optional.of(Role.LABEL))
                    && column.holdsValues());
    if (hinted.size() == 1) {
      return warningOfText(
          given.with(hinted.get(0).as(Role.LABEL, "its name and its steps say so")));
    } else if (words.size() > 1) {
      return given.warning(
          "several columns hold words: "
              + ColumnRole.titles(words)
              + ". If one has the labels, name it with -label.");
    }
    return words.isEmpty() || isRemark(given, words.get(0))
        ? given
        : given.with(asOnlyWords(words.get(0)));
  }

  private static ColumnRole asOnlyWords(ColumnRole only) {
    ColumnRole label = only.as(Role.LABEL, "it is the only column of words");
    return !only.heading().isEmpty() && only.values().words().size() == 1
        ? label.withWarning(
            only.title()
                + " was taken for the label, since it is the only column of words. -label none"
                + " ignores it.")
        : label;
  }

  private static ColumnRoles warningOfText(ColumnRoles roles) {
    List<ColumnRole> changing =
        roles.where(column -> holdsNames(column) && column.values().words().size() > 1);
    return changing.isEmpty() || !roles.options().ids().isEmpty() || roles.options().withoutLabels()
        ? roles
        : roles.warning(
            "left out as text: "
                + ColumnRole.titles(changing)
                + ". To keep such a column, and end a trial where it changes, name it with -ids.");
  }

  /** One word throughout, in a recorder's export. */
  private static boolean isRemark(ColumnRoles roles, ColumnRole column) {
    return column.values().words().size() == 1
        && (roles.table().has(Trait.RAGGED)
            || roles.all().stream().anyMatch(other -> other.is(Kind.EMG)));
  }

  private static boolean holdsCodes(ColumnRole column) {
    return column.isOpen() && column.role() == Role.CHANNEL && !column.isVoltage();
  }

  /** Whether a column that is left out has words that could name something, unlike "1 024". */
  private static boolean holdsNames(ColumnRole column) {
    return column.role() == Role.LEFT_OUT
        && column.isOpen()
        && column.is(Kind.WORDS)
        && NameHints.plain(column.heading()).isEmpty()
        && !UnlikelyChannels.isSpoiled(column)
        && column.values().words().stream()
            .anyMatch(run -> run.text().codePoints().anyMatch(Character::isLetterOrDigit));
  }
}
