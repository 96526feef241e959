/** What the package does to Weka's own tabs in the Explorer and the Workbench. */
package weka.gui.emg.tabs;
