package weka.classifiers.emg;

import emg.learn.calibration.PackedRows;
import java.io.Serializable;
import weka.emg.pipeline.TrainedFeatures;

/**
 * What a model carries so that it can be calibrated without its trials. It holds no sample, and no
 * name but those of the channels.
 *
 * @param stage makes the robust features with their signs
 * @param featureStep that filter's name and options
 * @param windows how many there were in training, of which the rows may be fewer
 */
record CalibrationBasis(TrainedFeatures stage, String featureStep, PackedRows rows, int windows)
    implements Serializable {
  private static final long serialVersionUID = 1L;
}
