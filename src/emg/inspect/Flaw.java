package emg.inspect;

/**
 * Something wrong with one channel of a signal.
 *
 * @param channel counted from 0
 * @param detail completes "The channel …"
 */
public record Flaw(int channel, Kind kind, String detail) {
  /** What is wrong, with what to do about it. */
  public enum Kind {
    FLAT("If a channel is flat, check its electrode or leave it out."),
    CLIPPED("To avoid clipping, record with less gain."),
    HUM("The Notch filter removes hum."),
    OFFSET(
        "An offset swamps features such as MAV, ZC and MDF. Unless the signal is an envelope,"
            + " remove it with the BandPass filter."),
    SPIKE(
        "A spike is often a knock on a cable or an electrode. The Hampel filter removes short ones;"
            + " or leave the trial out in the Label view.");

    private final String remedy;

    Kind(String remedy) {
      this.remedy = remedy;
    }

    public String remedy() {
      return remedy;
    }
  }
}
