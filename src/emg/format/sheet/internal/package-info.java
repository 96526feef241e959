/** The decoder of Excel workbooks. */
package emg.format.sheet.internal;
