package emg.signal;

/** The public data sets that are recognised. Published figures apply only to a paper's own. */
public enum DataSet {
  BASIC_HAND_1("UCI sEMG for Basic Hand Movements, Database 1"),
  BASIC_HAND_2("UCI sEMG for Basic Hand Movements, Database 2"),
  GESTURES("UCI EMG Data for Gestures"),
  NINAPRO_DB1("NinaPro DB1"),
  /** Also DB3 and DB7, which have the same layout. */
  NINAPRO_DB2("NinaPro DB2, DB3 or DB7"),
  NINAPRO_DB4("NinaPro DB4"),
  NINAPRO_DB5("NinaPro DB5"),
  OTHER("other recordings"),
  MYO_ARMBAND("Myo Armband"),
  THREE_DC("3DC"),
  CIIL_SHIFT("CIIL electrode shift"),
  CIIL_MINIMAL("CIIL minimal training"),
  CONTRACTION_INTENSITY("Contraction intensity");

  private final String title;

  DataSet(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
