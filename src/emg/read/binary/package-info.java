/** Decoders of EDF, WFDB, C3D and WAV, and the names of formats that are not read. */
package emg.read.binary;
