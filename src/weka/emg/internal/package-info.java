/** What the filters, classifiers and evaluations share, and programs are not meant to call. */
package weka.emg.internal;
