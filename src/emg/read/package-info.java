/** What decoders give, and the options of reading. */
package emg.read;
