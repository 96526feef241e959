/** The third stage of reading: tells what each column of a table is. */
package emg.read.roles;
