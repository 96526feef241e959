/** The Compare page: a comparison of one's own, or a paper's study. */
package weka.gui.emg.compare;
