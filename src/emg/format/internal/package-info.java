/**
 * Decode, then interpret. A {@link emg.format.internal.Decoder} turns a file into {@link
 * emg.format.internal.Contents}: named arrays and what the file states about them. The {@link
 * emg.format.internal.Interpreter} decides for every format which of them are channels, times,
 * labels, ids and targets, and can say why. No promise covers this package.
 */
package emg.format.internal;
