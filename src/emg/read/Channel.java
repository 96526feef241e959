package emg.read;

import java.util.regex.Pattern;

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
