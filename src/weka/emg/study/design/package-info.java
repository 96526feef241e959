/** What a study declares: protocols, pipelines and the sections of its report. */
package weka.emg.study.design;
