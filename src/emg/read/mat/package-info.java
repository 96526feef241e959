/** The decoder of MAT files, and the data sets that are kept in them. */
package emg.read.mat;
