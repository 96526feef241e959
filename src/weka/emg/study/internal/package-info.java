/** Study files, and the ranking that the report and the Compare page share. */
package weka.emg.study.internal;
