package weka.emg.study.papers;

import weka.classifiers.Classifier;
import weka.classifiers.emg.OneVsAllSvm;
import weka.classifiers.lazy.IBk;
import weka.core.EuclideanDistance;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.neighboursearch.DenseNNSearch;

/** Schemes that the declarations share. */
final class StudyParts {
  private StudyParts() {}

  /** A scheme with its options set as on the command line. */
  static <T extends OptionHandler> T with(T scheme, String options) {
    try {
      scheme.setOptions(Utils.splitOptions(options));
      return scheme;
    } catch (Exception e) {
      throw new IllegalStateException("A study declares bad options: " + options, e);
    }
  }

  static Classifier standardisedSvm() {
    return with(new OneVsAllSvm(), "-standardize");
  }

  /** One nearest neighbour, with or without each feature scaled to its range. */
  static Classifier nearestNeighbour(boolean normalised) {
    EuclideanDistance distance = new EuclideanDistance();
    distance.setDontNormalize(!normalised);
    DenseNNSearch search = new DenseNNSearch();
    try {
      search.setDistanceFunction(distance);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    IBk classifier = new IBk(1);
    classifier.setNearestNeighbourSearchAlgorithm(search);
    return classifier;
  }
}
