/** Fits a classifier to a turned band or a new wearer, without labels. */
package emg.learn.calibration;
