/** Checks that a split can give a true accuracy. */
package emg.evaluation.internal;
