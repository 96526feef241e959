package emg.read.text;

/** What stands between cells. Of two that fit a file equally well, the first is taken. */
enum Separator {
  TAB("\t"),
  SEMICOLON(";"),
  COMMA(","),
  /** Leaves the commas without a space to be decimal commas. */
  COMMA_AND_SPACE(", "),
  BAR("|"),
  /** Any run of spaces and tabs. */
  SPACES(" ");

  final String sign;

  Separator(String sign) {
    this.sign = sign;
  }
}
