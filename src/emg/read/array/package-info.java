/** Decoders of files that hold named arrays: NumPy, HDF5, JSON and raw values. */
package emg.read.array;
