/** The tuned loops under the formulas, which share sums between windows. */
package emg.feature.sums;
