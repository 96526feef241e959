/** The fourth stage of reading: cuts a recording into trials. */
package emg.read.cut;
