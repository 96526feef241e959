/** What labelling edits, free of Swing: spans, undo and saving. */
package weka.gui.emg.label.edit;
