/** The decoder of Excel workbooks. */
package emg.read.sheet;
