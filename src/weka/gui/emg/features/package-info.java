/** The Features page. */
package weka.gui.emg.features;
