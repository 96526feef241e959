/** Opening recordings, and the import dialog. */
package weka.gui.emg.opening;
