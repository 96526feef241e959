/** Applies a model to recordings, for EmgPredict and for the Apply page alike. */
package weka.emg.predict.internal;
