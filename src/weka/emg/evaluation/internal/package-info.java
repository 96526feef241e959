/**
 * Where a filter stands relative to the split, and how results are laid out for the Analyse tab.
 */
package weka.emg.evaluation.internal;
