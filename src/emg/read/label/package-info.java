/** Label lists: one file that says which stretches of a source's recordings are its trials. */
package emg.read.label;
