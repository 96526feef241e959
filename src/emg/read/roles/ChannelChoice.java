package emg.read.roles;

import emg.EmgException;
import emg.Text;
import emg.read.ChannelList;
import emg.read.ColumnLookup;
import emg.read.NameHints;
import emg.read.ReadOption;
import emg.read.Role;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names a table's signals, and chooses those to load: as -channels says, or else the EMG. */
final class ChannelChoice {
  private final ColumnRoles roles;

  /**
   * What the numbers in -channels count. Those that only their values show to be signals come last.
   */
  private final List<ColumnRole> numbered;

  private final ChannelList list;

  private ChannelChoice(ColumnRoles roles) {
    this.roles = roles;
    numbered =
        Stream.concat(
                roles.where(ColumnRole::isCounted).stream(),
                roles
                    .where(column -> !column.isCounted() && column.role() == Role.CHANNEL)
                    .stream())
            .toList();
    list =
        new ChannelList(
            numbered.stream().map(ColumnRole::heading).toList(),
            n ->
                ratesDiffer(numbered)
                    ? " (" + Text.number(numbered.get(n).column().rate()) + " Hz)"
                    : "");
  }

  /** Gives each signal a name of its own. */
  static ColumnRoles name(ColumnRoles roles) {
    ChannelChoice choice = new ChannelChoice(roles);
    return roles.with(
        IntStream.range(0, choice.numbered.size())
            .filter(n -> !choice.numbered.get(n).isFixed())
            .mapToObj(n -> choice.numbered.get(n).named(choice.list.name(n)))
            .toList());
  }

  static ColumnRoles choose(ColumnRoles given) {
    ChannelChoice choice = new ChannelChoice(given);
    ColumnRoles roles = given.options().channels().isEmpty() ? choice.emg() : choice.asked();
    List<ColumnRole> chosen = roles.having(Role.CHANNEL);
    Set<Integer> counted =
        choice.numbered.stream().map(ColumnRole::index).collect(Collectors.toSet());
    if (chosen.isEmpty()
        || chosen.stream().map(ColumnRole::index).allMatch(counted::contains)
            && ratesDiffer(chosen)) {
      String cause =
          chosen.isEmpty()
              ? "no channel looks like EMG. Choose"
              : "the channels differ in rate. Choose some of one rate";
      return roles.failing(new EmgException(cause + " with -channels from: " + choice.list + "."));
    }
    return roles;
  }

  private static boolean ratesDiffer(List<ColumnRole> columns) {
    return columns.stream().map(column -> column.column().rate()).distinct().count() > 1;
  }

  private ColumnRoles asked() {
    List<ColumnRole> chosen = new ArrayList<>();
    for (int c :
        roles.options().channels().stream()
            .flatMap(this::find)
            .mapToInt(ColumnRole::index)
            .distinct()
            .toArray()) {
      ColumnRole column = roles.all().get(c);
      if (column.isFixed()) {
        throw new EmgException(
            "%s is the %s, and -channels names it too. Take it out of one of the options.",
            column.title(), column.role());
      }
      chosen.add(column.namedBy(ReadOption.CHANNELS, Role.CHANNEL).ranked(chosen.size()));
    }
    return keeping(chosen);
  }

  /**
   * A whole name, or column3, can name what is not counted, and ch3 is the third whatever its name.
   * A wildcard passes over the targets.
   */
  private Stream<ColumnRole> find(String item) {
    if (numbered.stream().noneMatch(column -> column.name().equalsIgnoreCase(item))
        && !item.matches("[-\\d\\s]+")) {
      List<ColumnRole> named =
          roles.where(
              column ->
                  item.equalsIgnoreCase(column.heading())
                      || item.equalsIgnoreCase(ColumnLookup.key(column.index())));
      if (!named.isEmpty()) {
        return named.stream().limit(1);
      } else if (item.matches("(?i)ch\\d{1,9}")) {
        return find(item.substring(2));
      }
    }
    return list.find(item)
        .mapToObj(numbered::get)
        .filter(column -> !(column.isFixed() && item.contains("*")));
  }

  /**
   * Those declared as EMG; else of what is no other sensor those called EMG; else the voltages;
   * else all.
   */
  private ColumnRoles emg() {
    List<ColumnRole> signals = roles.having(Role.CHANNEL);
    List<ColumnRole> all = roles.all();
    if (signals.isEmpty()) {
      throw new EmgException(
          "no column holds a signal, only times, ids or labels: %s. Name the EMG in -channels, as"
              + " in -channels %s.",
          ColumnLookup.list(roles.table().columns(), IntStream.range(0, all.size()).toArray()),
          roles.key(all.get(all.size() - 1)));
    } else if (signals.stream().anyMatch(column -> column.is(Kind.EMG))) {
      return keeping(signals.stream().filter(column -> column.is(Kind.EMG)).toList());
    }
    List<ColumnRole> candidates =
        signals.stream().filter(column -> !isOtherSensor(column)).toList();
    Predicate<ColumnRole> isCalledEmg = column -> NameHints.isCalledEmg(column.heading());
    boolean hasVoltage = candidates.stream().anyMatch(ColumnRole::isVoltage);
    Predicate<ColumnRole> isEmg =
        candidates.stream().anyMatch(isCalledEmg)
            ? isCalledEmg
            : column -> column.isVoltage() || !hasVoltage;
    List<ColumnRole> chosen =
        candidates.stream().filter(isEmg).map(ChannelChoice::explained).toList();
    List<String> close =
        candidates.stream()
            .filter(column -> !isEmg.test(column) && mayBeVoltage(column))
            .map(ColumnRole::name)
            .toList();
    ColumnRoles kept =
        close.isEmpty()
            ? keeping(chosen)
            : keeping(chosen)
                .warning(
                    "left out as not EMG: "
                        + String.join(", ", close)
                        + ". -channels chooses others, and -label or -ids takes one as labels or as"
                        + " an id.");
    List<ColumnRole> doubtful = onlyNamedAsSensors(signals, chosen);
    return doubtful.isEmpty()
        ? kept
        : kept.warning(
            "left out as other sensors, by name: "
                + ColumnRole.titles(doubtful)
                + ". -channels chooses others.");
  }

  /** The roles in which these are the only channels. */
  private ColumnRoles keeping(List<ColumnRole> chosen) {
    return roles
        .with(
            roles.having(Role.CHANNEL).stream()
                .map(column -> column.as(Role.LEFT_OUT, whyNot(column.column(), chosen)))
                .toList())
        .with(chosen);
  }

  private static ColumnRole explained(ColumnRole column) {
    if (NameHints.isCalledEmg(column.heading())) {
      return column.as(Role.CHANNEL, "it is called EMG");
    }
    return column.isVoltage() ? column.as(Role.CHANNEL, "it is a voltage") : column;
  }

  private static boolean mayBeVoltage(ColumnRole column) {
    return column.column().unit().isEmpty() || column.isVoltage();
  }

  /**
   * A name that may be a muscle's is overruled by values that swing about zero, or as a voltage.
   */
  private static boolean isOtherSensor(ColumnRole column) {
    boolean isMuscle =
        NameHints.isMuscleOrSensor(column.heading())
            && mayBeVoltage(column)
            && column.profile().swings()
            && (column.profile().hasBothSigns() || NameHints.isCalledEmg(column.heading()));
    return NameHints.isOtherSensor(column.heading()) && !isMuscle;
  }

  /** The signals that nothing but a name sets apart from the channels. */
  private static List<ColumnRole> onlyNamedAsSensors(
      List<ColumnRole> signals, List<ColumnRole> chosen) {
    boolean areKnown =
        chosen.stream().anyMatch(c -> NameHints.isCalledEmg(c.heading()) || c.isVoltage());
    return signals.stream()
        .filter(column -> isOtherSensor(column) && mayBeVoltage(column))
        .filter(column -> !areKnown || NameHints.isMuscleOrSensor(column.heading()))
        .toList();
  }

  private String whyNot(TableColumn channel, List<ColumnRole> chosen) {

    if (!roles.options().channels().isEmpty()) {
      return "it is not in -channels";
    } else if (NameHints.isOtherSensor(channel.name())) {
      return "it is named as another kind of sensor";
    } else if (!channel.unit().isEmpty() && !channel.isVoltage()) {
      return "its unit is no voltage";
    }
    return chosen.isEmpty()
        ? "it does not look like EMG"
        : "others are EMG by their names or units";
  }
}
