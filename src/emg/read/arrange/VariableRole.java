package emg.read.arrange;

import emg.read.Role;

/** What a variable was taken for, and why. */
record VariableRole(Role role, String why) {
  /** Of a variable that has become columns, which speak for it. */
  static final VariableRole COLUMNS = new VariableRole(Role.CHANNEL, "it holds columns");
}
