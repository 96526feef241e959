/** The second stage of reading: turns arrays, and rows that are no samples, into tables. */
package emg.read.arrange;
