package emg.read.roles;

import emg.Text;
import emg.read.ColumnProfile;
import emg.read.ColumnValues;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.TableColumn.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Leaves out the channels whose values cannot be EMG, and warns of those that may not be, and of
 * numbers that were left out as text.
 */
final class UnlikelyChannels {
  private static final Pattern SPOILED = Pattern.compile("[-+(]*\\d[-+\\d.,/:' )]*([mµu]?V|%)?");

  /** EMG has little below twice so many Hz, and movement little above that. */
  private static final double SLOW = 8;

  /** Noise makes a slow sensor seem up to so many Hz, which is still below mains hum. */
  private static final double NOISY = 20;

  /** A column is set apart by being so many times slower than the fastest. */
  private static final int FAR = 5;

  /** Labels that change more often than this, in samples, are not suggested as labels. */
  private static final int SHORTEST_RUN = 20;

  private static final int TIMED_ROWS = 1000;

  private final ColumnRoles roles;
  private final double rate;
  private final ReadOptions options;
  private final List<ColumnRole> judged;
  private final double shortestRun;
  private final double fastest;

  private enum Doubt {
    RISING(
        "only rises or only falls, as a time does",
        "If it is the time, use -time %1$s. Else choose"),
    WRAPPING("counts up and wraps round", "Choose"),
    CODED(
        "has only a few whole numbers, as labels do",
        "If each row is a trial, use -axes trial,sample -label %1$s. Else choose"),
    STEPWISE(
        "changes in steps, as labels do",
        "If it has them, use -label %1$s, and for an id -ids %1$s. Else choose"),
    CONSTANT(
        "has one value throughout",
        "If it is the label, use -label %1$s, and for an id -ids %1$s. If it is a dead electrode,"
            + " choose"),
    SLOWER(
        "is far slower than EMG, as a force or an angle is",
        "To regress on it, use -targets %1$s. Else choose");

    private final String finding;
    private final String remedy;

    Doubt(String finding, String remedy) {
      this.finding = finding;
      this.remedy = remedy;
    }
  }

  private UnlikelyChannels(ColumnRoles roles) {
    this.roles = roles;
    options = roles.options();
    judged =
        roles.having(Role.CHANNEL).stream()
            .filter(column -> !column.is(Kind.EMG) && column.profile().isKnown())
            .toList();
    shortestRun = judged.stream().mapToDouble(column -> column.profile().meanRun()).min().orElse(1);
    fastest =
        judged.stream()
            .mapToDouble(column -> column.profile().frequency())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    rate = judged.isEmpty() ? 0 : rate(roles);
  }

  static ColumnRoles check(ColumnRoles given) {
    UnlikelyChannels check = new UnlikelyChannels(given);
    Map<Doubt, List<ColumnRole>> found = new LinkedHashMap<>();
    for (ColumnRole column : check.judged) {
      check
          .doubt(column)
          .ifPresent(doubt -> found.computeIfAbsent(doubt, any -> new ArrayList<>()).add(column));
    }
    boolean hasEmg =
        found.values().stream().mapToInt(List::size).sum() < given.having(Role.CHANNEL).size();
    ColumnRoles roles = given;
    for (Map.Entry<Doubt, List<ColumnRole>> each : found.entrySet()) {
      Map<Boolean, List<ColumnRole>> bySureness =
          each.getValue().stream()
              .collect(
                  Collectors.partitioningBy(
                      column -> hasEmg && check.isSure(each.getKey(), column)));
      roles = leavingOut(roles, each.getKey(), bySureness.get(true));
      roles = doubting(roles, each.getKey(), bySureness.get(false));
    }
    for (ColumnRole column : given.having(Role.LEFT_OUT)) {
      if (isSpoiled(column) && NameHints.plain(column.heading()).isEmpty()) {
        roles =
            roles.warning(
                Text.format(
                    "column %d was left out: its cells, such as '%s', are not plain numbers.",
                    column.index() + 1, column.values().wordAt(0)));
      }
    }
    return roles;
  }

  /** Whether a column of text starts with a number that is written as "1 024" or "(5)". */
  static boolean isSpoiled(ColumnRole column) {
    List<ColumnValues.Run> words = column.values().words();
    return column.column().kind() == Kind.WORDS
        && !words.isEmpty()
        && SPOILED.matcher(words.get(0).text()).matches();
  }

  /** The rough rate of the channels, or 0 if it is not known. */
  private static double rate(ColumnRoles roles) {
    double stated =
        roles.options().rate() > 0
            ? roles.options().rate()
            : roles.having(Role.CHANNEL).get(0).column().rate();
    return stated > 0
        ? stated
        : roles.having(Role.TIME).stream()
            .mapToDouble(time -> ClockRules.rate(time, TIMED_ROWS))
            .findFirst()
            .orElse(0);
  }

  /** No electrode counts or steps, but one that is named as an electrode may have failed so. */
  private boolean isSure(Doubt doubt, ColumnRole column) {
    return options.channels().isEmpty()
        && Set.of(Doubt.RISING, Doubt.WRAPPING, Doubt.STEPWISE).contains(doubt)
        && !column.isVoltage()
        && !NameHints.isChannel(column.heading());
  }

  private static ColumnRoles leavingOut(ColumnRoles roles, Doubt doubt, List<ColumnRole> columns) {
    return columns.isEmpty()
        ? roles
        : roles
            .with(
                columns.stream()
                    .map(column -> column.as(Role.LEFT_OUT, "it " + doubt.finding))
                    .toList())
            .warning(
                Text.format(
                    "%s was left out, since it %s%s. %s it with the other channels in -channels.",
                    columns.get(0).title(),
                    doubt.finding,
                    others(columns),
                    Text.format(doubt.remedy, key(roles, columns.get(0)))));
  }

  private static ColumnRoles doubting(ColumnRoles roles, Doubt doubt, List<ColumnRole> columns) {
    return columns.isEmpty()
        ? roles
        : roles
            .with(
                columns.stream()
                    .map(
                        column ->
                            column.as(Role.CHANNEL, column.why() + ", though it " + doubt.finding))
                    .toList())
            .warning(
                Text.format(
                    "%s was loaded as a channel, but %s%s. %s the channels with -channels.",
                    columns.get(0).title(),
                    doubt.finding,
                    others(columns),
                    Text.format(doubt.remedy, key(roles, columns.get(0)))));
  }

  private static String others(List<ColumnRole> columns) {
    return columns.size() > 1
        ? "; likewise " + ColumnRole.titles(columns.subList(1, columns.size()))
        : "";
  }

  private static String key(ColumnRoles roles, ColumnRole column) {
    String key = roles.key(column).replaceFirst("^column(?=\\d+$)", "");
    return key.contains(" ") ? "'" + key + "'" : key;
  }

  private Optional<Doubt> doubt(ColumnRole column) {
    ColumnProfile profile = column.profile();
    boolean isAsked = !options.channels().isEmpty();
    if (profile.isFlat()) {
      return Optional.of(Doubt.CONSTANT).filter(any -> !isAsked && !isDead(column));
    } else if (profile.wraps()) {
      return Optional.of(Doubt.WRAPPING);
    } else if (profile.hasFewSteps()
        || profile.meanRun() >= Math.max(SHORTEST_RUN, FAR * shortestRun)) {
      return Optional.of(Doubt.STEPWISE);
    } else if (profile.rises() || profile.onlyFalls()) {
      return Optional.of(Doubt.RISING);
    } else if (!isAsked && isCoded(column)) {
      return Optional.of(Doubt.CODED);
    }
    return Optional.of(Doubt.SLOWER).filter(any -> !isAsked && isSlow(column));
  }

  /** The labels of shuffled rows change as often as EMG does, and stand first or last. */
  private boolean isCoded(ColumnRole column) {
    return (column.index() == 0 || column.index() == roles.all().size() - 1)
        && !NameHints.isChannel(column.heading())
        && column.profile().hasFewCodes()
        && judged.size() > 1
        && judged.stream()
            .allMatch(other -> other.index() == column.index() || other.profile().isFine());
  }

  /** An electrode that gives 0 does no harm, but a last column of zeros may be the label. */
  private boolean isDead(ColumnRole column) {
    boolean isLast = column.index() > 0 && column.index() == roles.all().size() - 1;
    return column.profile().isZero()
        && !(isLast && column.heading().isEmpty() && options.label().isEmpty());
  }

  /** Where all are slow they may be envelopes, which some sensors give in place of raw EMG. */
  private boolean isSlow(ColumnRole column) {
    ColumnProfile profile = column.profile();
    double hertz = profile.frequency() * rate;
    if (!(hertz < NOISY && profile.frequency() < 0.04) || rate == 0) {
      return false;
    }
    boolean isAmongEmg = fastest * rate > 2 * SLOW && fastest > FAR * profile.frequency();
    boolean mayBeEnvelope =
        profile.isLikeEnvelope() || column.isVoltage() || NameHints.isCalledEmg(column.heading());
    return isAmongEmg
        ? hertz < SLOW || isSlowThroughout(column)
        : !mayBeEnvelope && fastest * rate < SLOW;
  }

  /** A jolt of the cable can make the sampled stretches slow, but not the whole column. */
  private boolean isSlowThroughout(ColumnRole column) {
    return ColumnProfile.ofFirst(column.values(), Integer.MAX_VALUE).frequency() * rate < NOISY;
  }
}
