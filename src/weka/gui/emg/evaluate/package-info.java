/** The Evaluate page: one pipeline on held-out trials. */
package weka.gui.emg.evaluate;
