/** The Label view of the Signals page. */
package weka.gui.emg.label;
