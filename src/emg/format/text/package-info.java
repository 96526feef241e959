/** Delimited text, from any program. */
package emg.format.text;
