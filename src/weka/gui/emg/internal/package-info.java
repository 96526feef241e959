/** What the EMG tab works out and edits, free of Swing. */
package weka.gui.emg.internal;
