package weka.emg.plot;

/** What is known of the unit of some samples, as axes say it. */
public enum AmplitudeUnit {
  MICROVOLTS("Amplitude (µV)", "Power density (dB re 1 µV²/Hz)"),
  /** Microvolts if the file gave its unit, and else its own numbers: trials do not record which. */
  UNKNOWN("Amplitude (µV or as stored)", "Power density (dB)");

  private final String amplitude;
  private final String density;

  AmplitudeUnit(String amplitude, String density) {
    this.amplitude = amplitude;
    this.density = density;
  }

  String amplitude() {
    return amplitude;
  }

  String density() {
    return density;
  }
}
