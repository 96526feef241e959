/** Whole files, text, CSV, zips and the limits on their sizes. */
package emg.io;
