package emg.read.roles;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.ColumnLookup;
import emg.read.ColumnProfile;
import emg.read.ColumnTable;
import emg.read.ColumnValues;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Gives each column of a table its role: by what the file states, then by its name, then as the
 * options say, and where they are silent by its values.
 */
public final class RoleAssigner {
  /** With -channels only so many rows decide on the numbering, since not every column is read. */
  private static final int NUMBERING_ROWS = 48;

  private static final List<Role> IDS = List.of(Role.SUBJECT, Role.SESSION, Role.REPETITION);

  public final List<ColumnRole> seats = new ArrayList<>();

  /** In the order asked for; likewise the targets. */
  public List<ColumnRole> channels = List.of();

  public final List<ColumnRole> targets = new ArrayList<>();

  private final ColumnTable table;
  private final ReadOptions options;

  public RoleAssigner(ColumnTable table, ReadOptions options) {
    this.table = table;
    this.options = options;
    table.columns.forEach(column -> seats.add(new ColumnRole(seats.size(), column)));
    seats.forEach(RoleAssigner::byName);
  }

  /** If it throws, the roles stay as far as they were settled. */
  public RoleAssigner assign() {
    byOptions();
    findFirstTime();
    boolean hasChannel = !with(Role.CHANNEL).isEmpty();
    where(ColumnRole::isOpen).forEach(seat -> byValues(seat, hasChannel));
    findClocks();
    findLabels();
    channels = new ChannelChoice(seats, options).choose();
    where(seat -> seat.role != Role.CHANNEL && !seat.warning.isEmpty())
        .forEach(seat -> Warnings.warn(seat.warning));
    return this;
  }

  public List<ColumnRole> with(Role role) {
    return where(seat -> seat.role == role);
  }

  /** Whether the events, if there are any, give the labels. */
  public boolean usesEvents() {
    boolean isWanted =
        options.label().isEmpty() && !table.traits.contains(ColumnTable.Trait.EVENTS_ON_REQUEST);
    return !table.events.isEmpty()
        && with(Role.LABEL).isEmpty()
        && (isWanted || options.label().equalsIgnoreCase("events"));
  }

  private static void byName(ColumnRole seat) {
    TableColumn column = seat.column;
    switch (column.kind()) {
      case EMG -> seat.take(Role.CHANNEL, "the file declares it as EMG");
      case SIGNAL -> seat.take(Role.CHANNEL, "it is one of the file's signals");
      case TIME -> seat.take(Role.TIME, "the file gives times in it");
      case COUNTER -> seat.take(Role.COUNTER, "the file counts its samples in it");
      case LABELS -> seat.take(Role.LABEL, "the labels are given in it");
      case NOTES -> seat.take(Role.LEFT_OUT, "it holds remarks, which -label can name");
      case IGNORED -> seat.take(Role.LEFT_OUT, "it is no part of the signal");
      default -> {
        Optional<Role> named =
            NameHints.plain(column.name()).filter(any -> !column.channel().isVoltage());
        if (column.kind() == Kind.WORDS && named.filter(Role::dividesTrials).isEmpty()) {
          seat.take(Role.LEFT_OUT, "it holds text");
        } else if (named.isPresent()) {
          seat.take(named.get(), "its name says so");
        } else if (SampleClock.secondsIn(column.unit()).isPresent()) {
          seat.take(Role.TIME, "its unit is one of time");
        } else {
          seat.take(Role.CHANNEL, "it holds numbers");
        }
      }
    }
    seat.isCounted = seat.role == Role.CHANNEL;
  }

  private void byOptions() {
    if (!options.label().isEmpty()) {
      release(Role.LABEL::equals, "-label " + options.label() + " is given");
    }
    boolean namesEvents = options.label().equalsIgnoreCase("events") && !table.events.isEmpty();
    boolean isStated = table.parts.stream().anyMatch(part -> part.movement() != null);
    if (options.namesLabel()
        && isStated
        && ColumnLookup.find(table.columns, options.label()).length == 0) {
      options.warnIfGiven("-label");
    } else if (options.namesLabel() && !namesEvents) {
      fix("-label", options.label(), Role.LABEL, 1).get(0).isCounted = false;
    }
    if (!options.time().isEmpty()) {
      release(Role.TIME::equals, "-time " + options.time() + " is given");
    }
    if (!options.time().matches("(?i)(none)?")) {
      ColumnRole time = fix("-time", options.time(), Role.TIME, 1).get(0);
      time.isCounted = time.isCounted && time.index > 0;
    }
    if (!findsIds()) {
      release(Role::isId, "-ids has none");
    }
    Text.items(options.ids()).stream()
        .filter(id -> !id.equalsIgnoreCase("none"))
        .forEach(this::fixId);
    for (String item : Text.items(options.targets())) {
      targets.addAll(fix("-targets", item, Role.TARGET, seats.size()));
    }
  }

  private boolean findsIds() {
    return Text.items(options.ids()).stream().noneMatch("none"::equalsIgnoreCase);
  }

  /** An item of -ids is a column, with or without "name=" in front. */
  private void fixId(String item) {
    String given = item.substring(0, Math.max(0, item.indexOf('='))).strip();
    for (ColumnRole seat :
        fix("-ids", ColumnLookup.columnOf(item), Role.ID, given.isEmpty() ? seats.size() : 1)) {
      seat.name = given.isEmpty() ? seat.name : given;
      Role role = NameHints.plain(seat.name).filter(IDS::contains).orElse(Role.ID);
      if (role != Role.ID && !NameHints.isTrial(seat.name)) {
        release(role::equals, "-ids names another " + role);
      }
      seat.role = role;
    }
  }

  private void release(Predicate<Role> roles, String why) {
    where(seat -> !seat.isFixed && roles.test(seat.role))
        .forEach(seat -> seat.take(Role.LEFT_OUT, why));
  }

  /** Gives a role to the first columns that an item names, and returns those to which it is new. */
  private List<ColumnRole> fix(String flag, String item, Role role, int most) {
    List<ColumnRole> fixed = new ArrayList<>();
    for (int c :
        IntStream.of(ColumnLookup.require(table.columns, flag, item)).limit(most).toArray()) {
      ColumnRole seat = seats.get(c);
      if (seat.isFixed && seat.role != role) {
        throw new EmgException(
            Text.format(
                "%s is the %s already, and %s names it too. Take it out of one of the options.",
                seat.title(), seat.role, flag));
      } else if (!seat.isFixed) {
        seat.take(role, flag + " names it");
        seat.name = seat.name.isEmpty() ? ColumnLookup.key(c) : seat.name;
        seat.isFixed = true;
        fixed.add(seat);
      }
    }
    return fixed;
  }

  /** A first column that only rises is a time or a count, unless it is named as a channel. */
  private void findFirstTime() {
    ColumnRole first = seats.get(0);
    boolean isChosen = !options.channels().isEmpty();
    boolean isMatrix = table.traits.contains(ColumnTable.Trait.NUMBERS_EVERY_COLUMN);
    String name = first.column.name();
    if (!mayBeClock(first)
        || name.matches(".*\\d") && !name.matches("(?i)column\\d+")
        || with(Role.CHANNEL).size() < 2
        || isMatrix && !(mayFindClock(first) && hasSignalBeside(first))) {
      return;
    }
    ColumnProfile course =
        isChosen ? ColumnProfile.ofFirst(first.column.values(), NUMBERING_ROWS) : first.course();
    if (course.rises()) {
      first.isCounted =
          isMatrix
              && Text.items(options.channels()).stream()
                  .anyMatch(item -> !item.matches("column\\d+"));
      takeAsClock(first, true);
    }
  }

  private void byValues(ColumnRole seat, boolean hasChannel) {
    Optional<Role> hint =
        NameHints.hinted(seat.column.name()).filter(any -> !seat.column.channel().isVoltage());
    boolean isFree =
        seat.role == Role.CHANNEL || seat.column.kind() == Kind.WORDS && seat.role == Role.LEFT_OUT;
    if ((seat.role == Role.TIME || seat.role == Role.COUNTER) && seat.course().swings()) {
      if (seat.course().hasBothSigns() || !hasChannel) {
        seat.take(Role.CHANNEL, "its values swing as no " + seat.role + " does");
      } else if (seat.role == Role.TIME || seat.course().meanRun() < 1.5) {
        seat.warning =
            options.channels().isEmpty()
                ? Text.format(
                    "%s was left out: it is named as a %s, but its values go up and down. If it is"
                        + " a channel, name it in -channels.",
                    seat.title(), seat.role)
                : "";
        seat.take(
            Role.LEFT_OUT, "it is named as a " + seat.role + ", but its values go up and down");
      }
    } else if (isFree && hint.equals(Optional.of(Role.COUNTER)) && seat.course().rises()) {
      seat.take(Role.COUNTER, "it is named as an index, and rises");
    } else if (isFree && hint.filter(Role::isId).isPresent() && findsIds() && holdsValues(seat)) {
      seat.take(with(hint.get()).isEmpty() ? hint.get() : Role.ID, "its name and its steps say so");
    }
  }

  /** Any further column that rises beside a signal. It keeps its number. */
  private void findClocks() {
    for (ColumnRole seat : where(RoleAssigner::mayBeClock)) {
      if (mayFindClock(seat) && seat.course().rises() && hasSignalBeside(seat)) {
        takeAsClock(seat, seat.course().meanRun() < 100 && givesRate(seat));
      }
    }
  }

  /** Once -channels has said what to load, another column is looked at only to find a rate. */
  private boolean mayFindClock(ColumnRole seat) {
    return options.channels().isEmpty() || options.rate() == 0 && seat.column.rate() == 0;
  }

  private static boolean mayBeClock(ColumnRole seat) {
    TableColumn column = seat.column;
    return seat.isOpen()
        && seat.role == Role.CHANNEL
        && (column.name().isEmpty()
            || !NameHints.isChannel(column.name())
                && !column.channel().isVoltage()
                && !column.channel().isOtherSensor());
  }

  private boolean hasSignalBeside(ColumnRole seat) {
    return seats.stream()
        .anyMatch(other -> other != seat && other.role == Role.CHANNEL && other.course().swings());
  }

  private void takeAsClock(ColumnRole seat, boolean mayBeTime) {
    boolean isTime = mayBeTime && with(Role.TIME).isEmpty() && !seat.course().overflows();
    String course = seat.course().overflows() ? "counts up and wraps round" : "only rises";
    if (!options.time().isEmpty() && mayBeTime) {
      seat.take(Role.LEFT_OUT, "it " + course + ", and -time does not name it");
      return;
    }
    seat.take(isTime ? Role.TIME : Role.COUNTER, "it " + course);
    if (isTime || seat.index > 0 || seat.course().overflows()) {
      seat.warning =
          Text.format(
              "%s %s, so it was taken as %s. If it is a channel, name it as %s in -channels.",
              seat.title(), course, isTime ? "time" : "a counter", seat.key(seats));
    }
  }

  static boolean givesRate(ColumnRole seat) {
    ColumnValues values = seat.column.values();
    int rows = Math.min(Math.min(values.length(), values.numbers().length), 4 * NUMBERING_ROWS);
    return new SampleClock(values.numbers(), rows, seat.column.unit()).rate() > 0;
  }

  /** Without a column that is called the labels, the one of words has them. */
  private void findLabels() {
    List<ColumnRole> named = with(Role.LABEL);
    if (named.size() > 1) {
      throw new EmgException(
          "several columns could hold the labels: "
              + ColumnLookup.list(
                  table.columns, named.stream().mapToInt(seat -> seat.index).toArray())
              + ". Choose one with -label.");
    }
    List<ColumnRole> words = where(seat -> seat.role == Role.LEFT_OUT && holdsNames(seat));
    if (named.isEmpty() && options.label().isEmpty()) {
      List<ColumnRole> hinted =
          where(
              seat ->
                  seat.isOpen()
                      && (words.contains(seat)
                          || seat.role == Role.CHANNEL
                              && words.isEmpty()
                              && !seat.column.channel().isVoltage())
                      && NameHints.hinted(seat.column.name()).equals(Optional.of(Role.LABEL))
                      && holdsValues(seat));
      if (hinted.size() == 1) {
        hinted.get(0).take(Role.LABEL, "its name and its steps say so");
      } else if (words.size() == 1 && !isRemark(words.get(0))) {
        ColumnRole only = words.get(0);
        only.take(Role.LABEL, "it is the only column of words");
        if (!only.column.name().isEmpty() && only.column.values().words().size() == 1) {
          only.warning =
              only.title()
                  + " was taken for the label, since it is the only column of words. -label none"
                  + " ignores it.";
        }
      } else if (words.size() > 1) {
        Warnings.warn(
            "several columns hold words: "
                + UnlikelyChannels.titles(words)
                + ". If one has the labels, name it with -label.");
        return;
      }
    }
    List<ColumnRole> changing =
        words.stream()
            .filter(seat -> seat.role == Role.LEFT_OUT && seat.column.values().words().size() > 1)
            .toList();
    if (!changing.isEmpty() && options.ids().isEmpty() && !options.withoutLabels()) {
      Warnings.warn(
          "left out as text: "
              + UnlikelyChannels.titles(changing)
              + ". To keep such a column, and end a trial where it changes, name it with -ids.");
    }
  }

  /** One word throughout, in a recorder's export. */
  private boolean isRemark(ColumnRole seat) {
    return seat.column.values().words().size() == 1
        && (table.traits.contains(ColumnTable.Trait.RAGGED)
            || seats.stream().anyMatch(other -> other.column.kind() == Kind.EMG));
  }

  /** Whether a column has words that could name something, unlike "1 024" or an arrow. */
  private static boolean holdsNames(ColumnRole seat) {
    List<ColumnValues.Run> words = seat.column.values().words();
    return seat.isOpen()
        && seat.column.kind() == Kind.WORDS
        && NameHints.plain(seat.column.name()).isEmpty()
        && !UnlikelyChannels.isSpoiled(seat)
        && words.stream()
            .anyMatch(run -> run.text().codePoints().anyMatch(Character::isLetterOrDigit));
  }

  private static boolean holdsValues(ColumnRole seat) {
    return seat.column.values().length() > 0 && seat.course().holdsValues();
  }

  private List<ColumnRole> where(Predicate<ColumnRole> test) {
    return seats.stream().filter(test).toList();
  }
}
