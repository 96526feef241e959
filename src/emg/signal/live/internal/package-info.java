/** What live use shares with calibration. */
package emg.signal.live.internal;
