/** Helpers of the learners, and calibration without labels. */
package emg.learn.internal;
