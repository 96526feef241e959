/** Plain Swing parts that several pages use. */
package weka.gui.emg.widget;
