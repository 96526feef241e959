/** Cross-validation of a pipeline, the scorers of its folds, and the columns of results. */
package weka.emg.evaluation;
