/** The Signals page: the list of trials and their plots. */
package weka.gui.emg.signals;
