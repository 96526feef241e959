package emg.read.arrange;

import emg.read.Role;

/** What a variable was taken for, and why. */
record VariableRole(Role role, String why) {
  /** A variable that has become columns, which get their own roles. */
  static final VariableRole COLUMNS = new VariableRole(Role.CHANNEL, "it holds columns");

  /** A vector that is listed as a column, so that the user can give it a role, but is not read. */
  static final VariableRole UNREAD_COLUMN = new VariableRole(Role.LEFT_OUT, "it is only listed");

  static final VariableRole UNREAD_SIGNAL = new VariableRole(Role.CHANNEL, "it holds the signal");

  boolean isColumn() {
    return equals(COLUMNS) || equals(UNREAD_COLUMN);
  }
}
