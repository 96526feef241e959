/** Finds the recordings in a file, folder, zip or manifest, and joins their trials. */
package emg.read.source;
