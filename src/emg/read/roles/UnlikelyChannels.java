package emg.read.roles;

import emg.Text;
import emg.Warnings;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Warns of channels whose values are unlike EMG, and of numbers that were left out as text. */
public final class UnlikelyChannels {
  private static final Pattern SPOILED = Pattern.compile("[-+(]*\\d[-+\\d.,/:' )]*([mµu]?V|%)?");

  /** In Hz. EMG has little below twice this, and movement little above it. */
  private static final double SLOW = 8;

  /** In Hz. Noise makes a slow sensor seem up to so fast, which is still below mains hum. */
  private static final double NOISY = 20;

  /** A column is set apart by being so many times slower than the fastest. */
  private static final int FAR = 5;

  /** Labels that change more often than this, in samples, are not suggested as labels. */
  private static final int SHORTEST_RUN = 20;

  private static final int MOST_NAMED = 12;

  private final RoleAssigner roles;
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

  /**
   * Takes up the chosen channels.
   *
   * @param rate 0 if it is not known
   */
  public UnlikelyChannels(RoleAssigner roles, double rate, ReadOptions options) {
    this.roles = roles;
    this.rate = rate;
    this.options = options;
    judged =
        roles.channels.stream()
            .filter(seat -> seat.column.kind() != Kind.EMG && seat.course().isKnown())
            .toList();
    shortestRun = judged.stream().mapToDouble(seat -> seat.course().meanRun()).min().orElse(1);
    fastest =
        judged.stream()
            .mapToDouble(seat -> seat.course().frequency())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }

  public void warn() {
    Map<Doubt, List<ColumnRole>> found = new LinkedHashMap<>();
    for (ColumnRole seat : judged) {
      doubt(seat)
          .ifPresent(doubt -> found.computeIfAbsent(doubt, any -> new ArrayList<>()).add(seat));
    }
    found.forEach(this::warn);
    for (ColumnRole seat : roles.with(Role.LEFT_OUT)) {
      if (isSpoiled(seat) && NameHints.plain(seat.column.name()).isEmpty()) {
        Warnings.warn(
            Text.format(
                "column %d was left out: its cells, such as '%s', are not plain numbers.",
                seat.index + 1, seat.column.values().words().get(0).text()));
      }
    }
  }

  /** Whether a column of text starts with a number that is written as "1 024" or "(5)". */
  static boolean isSpoiled(ColumnRole seat) {
    List<ColumnValues.Run> words = seat.column.values().words();
    return seat.column.kind() == Kind.WORDS
        && !words.isEmpty()
        && SPOILED.matcher(words.get(0).text()).matches();
  }

  static String titles(List<ColumnRole> seats) {
    return seats.stream().limit(MOST_NAMED).map(ColumnRole::title).collect(Collectors.joining(", "))
        + (seats.size() > MOST_NAMED ? " and " + (seats.size() - MOST_NAMED) + " more" : "");
  }

  private void warn(Doubt doubt, List<ColumnRole> seats) {
    ColumnRole first = seats.get(0);
    seats.forEach(seat -> seat.why += ", though it " + doubt.finding);
    String key = first.key(roles.seats).replaceFirst("^column(?=\\d+$)", "");
    Warnings.warn(
        Text.format(
            "%s was loaded as a channel, but %s%s. %s the channels with -channels.",
            first.title(),
            doubt.finding,
            seats.size() > 1 ? "; likewise " + titles(seats.subList(1, seats.size())) : "",
            Text.format(doubt.remedy, key.contains(" ") ? "'" + key + "'" : key)));
  }

  private Optional<Doubt> doubt(ColumnRole seat) {
    ColumnProfile course = seat.course();
    boolean isAsked = !options.channels().isEmpty();
    if (course.isFlat()) {
      return Optional.of(Doubt.CONSTANT).filter(any -> !isAsked && !isDead(seat));
    } else if (course.wraps()) {
      return Optional.of(Doubt.WRAPPING);
    } else if (course.hasFewSteps()
        || course.meanRun() >= Math.max(SHORTEST_RUN, FAR * shortestRun)) {
      return Optional.of(Doubt.STEPWISE);
    } else if (course.rises() || course.onlyFalls()) {
      return Optional.of(Doubt.RISING);
    } else if (!isAsked && isCoded(seat)) {
      return Optional.of(Doubt.CODED);
    }
    return Optional.of(Doubt.SLOWER).filter(any -> !isAsked && isSlow(seat));
  }

  /** The labels of shuffled rows change as often as EMG does, and stand first or last. */
  private boolean isCoded(ColumnRole seat) {
    return (seat.index == 0 || seat.index == roles.seats.size() - 1)
        && !NameHints.isChannel(seat.column.name())
        && seat.course().hasFewCodes()
        && judged.size() > 1
        && judged.stream().allMatch(other -> other == seat || other.course().isFine());
  }

  /** An electrode that gives 0 does no harm, but a last column of zeros may be the label. */
  private boolean isDead(ColumnRole seat) {
    boolean isLast = seat.index > 0 && seat.index == roles.seats.size() - 1;
    return seat.course().isZero()
        && !(isLast && seat.column.name().isEmpty() && options.label().isEmpty());
  }

  /** Where all are slow they may be envelopes, which some sensors give in place of raw EMG. */
  private boolean isSlow(ColumnRole seat) {
    ColumnProfile course = seat.course();
    double hertz = course.frequency() * rate;
    if (!(hertz < NOISY && course.frequency() < 0.04) || rate == 0) {
      return false;
    }
    boolean isAmongEmg = fastest * rate > 2 * SLOW && fastest > FAR * course.frequency();
    boolean mayBeEnvelope =
        course.isLikeEnvelope()
            || seat.column.channel().isVoltage()
            || seat.column.channel().isCalledEmg();
    return isAmongEmg
        ? hertz < SLOW || isSlowThroughout(seat)
        : !mayBeEnvelope && fastest * rate < SLOW;
  }

  /** A jolt of the cable can make the sampled stretches slow, but not the whole column. */
  private boolean isSlowThroughout(ColumnRole seat) {
    return ColumnProfile.ofFirst(seat.column.values(), Integer.MAX_VALUE).frequency() * rate
        < NOISY;
  }
}
