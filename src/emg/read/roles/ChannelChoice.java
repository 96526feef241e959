package emg.read.roles;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.Channel;
import emg.read.ChannelList;
import emg.read.ColumnLookup;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.Role;
import emg.read.TableColumn.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names a table's signals, and chooses those to load: as -channels says, or else the EMG. */
final class ChannelChoice {
  private final List<ColumnRole> seats;
  private final ReadOptions options;

  /**
   * What the numbers in -channels count. Those that only their values show to be signals come last.
   */
  private final List<ColumnRole> numbered;

  private final ChannelList channels;

  ChannelChoice(List<ColumnRole> seats, ReadOptions options) {
    this.seats = seats;
    this.options = options;
    numbered =
        Stream.concat(
                seats.stream().filter(seat -> seat.isCounted),
                seats.stream().filter(seat -> !seat.isCounted && seat.role == Role.CHANNEL))
            .toList();
    channels = new ChannelList(numbered.stream().map(seat -> seat.column.channel()).toList());
    List<Channel> named = channels.get(IntStream.range(0, numbered.size()).toArray());
    for (int i = 0; i < named.size(); i++) {
      numbered.get(i).name = numbered.get(i).isFixed ? numbered.get(i).name : named.get(i).name();
    }
  }

  List<ColumnRole> choose() {
    List<ColumnRole> chosen = options.channels().isEmpty() ? emg() : asked();
    for (ColumnRole seat : seats) {
      if (seat.role == Role.CHANNEL && !chosen.contains(seat)) {
        seat.take(Role.LEFT_OUT, whyNot(seat, chosen));
      }
    }
    if (numbered.containsAll(chosen)) {
      channels.checked(chosen.stream().mapToInt(numbered::indexOf).toArray());
    }
    return chosen;
  }

  private List<ColumnRole> asked() {
    List<ColumnRole> chosen =
        Text.items(options.channels()).stream().flatMap(this::find).distinct().toList();
    for (ColumnRole seat : chosen) {
      if (seat.isFixed) {
        throw new EmgException(
            Text.format(
                "%s is the %s, and -channels names it too. Take it out of one of the options.",
                seat.title(), seat.role));
      }
      seat.take(Role.CHANNEL, "-channels names it");
      seat.name = seat.name.isEmpty() ? ColumnLookup.key(seat.index) : seat.name;
    }
    return chosen;
  }

  /**
   * A whole name, or column3, can name what is not counted, and ch3 is the third whatever its name.
   * A wildcard passes over the targets.
   */
  private Stream<ColumnRole> find(String item) {
    if (numbered.stream().noneMatch(seat -> seat.name.equalsIgnoreCase(item))
        && !item.matches("[-\\d\\s]+")) {
      List<ColumnRole> named =
          seats.stream()
              .filter(
                  seat ->
                      item.equalsIgnoreCase(seat.column.name())
                          || item.equalsIgnoreCase(ColumnLookup.key(seat.index)))
              .toList();
      if (!named.isEmpty()) {
        return named.stream().limit(1);
      } else if (item.matches("(?i)ch\\d{1,9}")) {
        return find(item.substring(2));
      }
    }
    return channels
        .find(item)
        .mapToObj(numbered::get)
        .filter(seat -> !(seat.isFixed && item.contains("*")));
  }

  private List<ColumnRole> emg() {
    List<ColumnRole> signals = seats.stream().filter(seat -> seat.role == Role.CHANNEL).toList();
    if (signals.isEmpty()) {
      throw new EmgException(
          "no column holds a signal, only times, ids or labels: "
              + ColumnLookup.list(
                  seats.stream().map(seat -> seat.column).toList(),
                  IntStream.range(0, seats.size()).toArray())
              + ". Name the EMG in -channels, as in -channels "
              + seats.get(seats.size() - 1).key(seats)
              + ".");
    }
    List<ColumnRole> declared =
        signals.stream().filter(seat -> seat.column.kind() == Kind.EMG).toList();
    if (!declared.isEmpty()) {
      return declared;
    }
    List<ColumnRole> chosen = new ArrayList<>();
    IntStream.of(
            channels.likelyEmg(
                c -> numbered.get(c).role == Role.CHANNEL && !isOtherSensor(numbered.get(c))))
        .forEach(c -> chosen.add(numbered.get(c)));
    chosen.sort(Comparator.comparingInt(seat -> seat.index));
    for (ColumnRole seat : chosen) {
      if (seat.column.channel().isCalledEmg()) {
        seat.why = "it is called EMG";
      } else if (seat.column.channel().isVoltage()) {
        seat.why = "it is a voltage";
      }
    }
    warnOfSensors(signals, chosen);
    return chosen;
  }

  /**
   * A name that may be a muscle's is overruled by values that swing about zero, or as a voltage.
   */
  private static boolean isOtherSensor(ColumnRole seat) {
    Channel channel = seat.column.channel();
    boolean isMuscle =
        NameHints.isMuscleOrSensor(channel.name())
            && (channel.unit().isEmpty() || channel.isVoltage())
            && seat.course().swings()
            && (seat.course().hasBothSigns() || channel.isCalledEmg());
    return channel.isOtherSensor() && !isMuscle;
  }

  /** Warns where nothing but a name sets a column apart from the channels. */
  private static void warnOfSensors(List<ColumnRole> signals, List<ColumnRole> chosen) {
    boolean areKnown =
        chosen.stream()
            .map(seat -> seat.column.channel())
            .anyMatch(c -> c.isCalledEmg() || c.isVoltage());
    List<ColumnRole> doubtful =
        signals.stream()
            .filter(ChannelChoice::isOtherSensor)
            .filter(seat -> seat.column.unit().isEmpty() || seat.column.channel().isVoltage())
            .filter(seat -> !areKnown || NameHints.isMuscleOrSensor(seat.column.name()))
            .toList();
    if (!doubtful.isEmpty()) {
      Warnings.warn(
          "left out as other sensors, by name: "
              + UnlikelyChannels.titles(doubtful)
              + ". -channels chooses others.");
    }
  }

  private String whyNot(ColumnRole seat, List<ColumnRole> chosen) {
    Channel channel = seat.column.channel();
    if (!options.channels().isEmpty()) {
      return "it is not in -channels";
    } else if (channel.isOtherSensor()) {
      return "it is named as another kind of sensor";
    } else if (!channel.unit().isEmpty() && !channel.isVoltage()) {
      return "its unit is no voltage";
    }
    return chosen.isEmpty()
        ? "it does not look like EMG"
        : "others are EMG by their names or units";
  }
}
