package emg.read;

/** What a column or a variable is taken for. */
public enum Role {
  CHANNEL("channel"),
  TIME("time"),
  COUNTER("counter"),
  LABEL("label"),
  SUBJECT("subject"),
  SESSION("session"),
  REPETITION("repetition"),
  /** A further id, such as the arm's position. */
  ID("id"),
  TARGET("target"),
  /** A variable that gives the rate, the unit or names. */
  FACT("fact"),
  LEFT_OUT("left out");

  private final String title;

  Role(String title) {
    this.title = title;
  }

  /** Whether the user can give a column this role. */
  public boolean isAssignable() {
    return this != COUNTER && this != FACT;
  }

  @Override
  public String toString() {
    return title;
  }

  public boolean isId() {
    return this == SUBJECT || this == SESSION || this == REPETITION || this == ID;
  }

  /** Whether a new value in such a column starts a new trial. */
  public boolean dividesTrials() {
    return this == LABEL || isId();
  }
}
