/** Charts of means with their intervals, and charts as SVG. */
package weka.emg.plot.internal;
