/** A pipeline of filters and a learner, the model that training makes of it, and its file. */
package weka.emg.pipeline;
