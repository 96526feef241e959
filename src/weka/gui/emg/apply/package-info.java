/** The Apply page: a saved model on a recording, and its calibration. */
package weka.gui.emg.apply;
