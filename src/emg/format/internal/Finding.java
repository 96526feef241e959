package emg.format.internal;

/** What a variable was taken for, and why. */
record Finding(Role role, String why) {
  /** Of a variable that has become columns, which speak for it. */
  static final Finding COLUMNS = new Finding(Role.CHANNEL, "it holds columns");
}
