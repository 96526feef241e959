package emg.read;

import emg.io.Limits;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A signal, as its file describes it.
 *
 * @param unit as written; empty if there is none
 * @param rate samples a second; 0 if not given
 */
public record Channel(String name, String unit, double rate) {
  private static final Pattern EMG = Pattern.compile("(?i)emg");
  private static final Pattern NOT_EMG =
      Pattern.compile(
          "(?i)(?<![a-z])(acc(el[a-z]*)?[xyz]?|gyro?(scope)?[xyz]?|mag(netometer)?[xyz]?|imu"
              + "|quat(ernion)?|orientation|roll|pitch|yaw|force|torque|angle|temp(erature)?"
              + "|batt(ery)?|status|trig(ger)?|sync|markers?|events?|e[eock]g|resp)(?![a-z])");

  /** The name of a channel that the file leaves unnamed. */
  public static String defaultName(int index) {
    return "ch" + (index + 1);
  }

  /** Channels ch1, ch2 and so on. */
  public static List<Channel> numbered(int count, String unit, double rate) {
    Limits.require(count, Limits.CHANNELS, "channels");
    return IntStream.range(0, count)
        .mapToObj(c -> new Channel(defaultName(c), unit, rate))
        .toList();
  }

  public Channel withRate(double other) {
    return new Channel(name, unit, other);
  }

  public boolean isVoltage() {
    return !unit.isEmpty() && Unit.find(unit).isPresent();
  }

  public boolean isCalledEmg() {
    return EMG.matcher(name).find();
  }

  /** Whether it is named as another kind of sensor is, such as acc_x or force. */
  public boolean isOtherSensor() {
    return NOT_EMG.matcher(name).find();
  }
}
