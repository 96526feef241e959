/** Study files: their lines, sweeps and mistakes. */
package weka.emg.study.file;
