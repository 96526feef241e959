/** Envelopes, resampling, trimming, scaling and bursts. Saved models name some of these classes. */
package emg.signal.condition.internal;
