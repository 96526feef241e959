/** The tuned loops under the formulas, which share work between windows. Not for programs. */
package emg.feature.internal;
