/** The lists that Weka's dialogs offer for text options. */
package weka.emg.editor;
