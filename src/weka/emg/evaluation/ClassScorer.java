package weka.emg.evaluation;

import emg.evaluation.CurveAreas;
import java.util.List;
import java.util.Map;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Instances;

/**
 * Weka's evaluation of one test set, under the names of ClassifierSplitEvaluator's columns. Weka
 * would build a table of every point on a class's curve for each area that is asked for; here both
 * are found once, without it.
 */
final class ClassScorer extends weka.classifiers.evaluation.Evaluation {
  private static final long serialVersionUID = 1L;

  private static final List<String> SIZES =
      List.of("Serialized_Model_Size", "Serialized_Train_Set_Size", "Serialized_Test_Set_Size");

  private final transient CurveAreas[] areas;
  private final double trained;

  ClassScorer(Instances training) throws Exception {
    super(training);
    trained = training.size();
    areas = new CurveAreas[training.numClasses()];
  }

  /** Adds every measure of the probabilities for a test set. Call it once. */
  void score(Instances test, double[][] probabilities, Map<String, Object> values)
      throws Exception {
    for (int i = 0; i < probabilities.length; i++) {
      evaluationForSingleInstance(probabilities[i], test.get(i), true);
    }
    values.put(Measures.TRAINED, trained);
    SIZES.forEach(undetermined -> values.put(undetermined, -1.0));
    addOverall(values);
    addOfFirstClass(values);
    addOverClasses(values);
    List<AbstractEvaluationMetric> plugins = getPluginMetrics();
    for (AbstractEvaluationMetric plugin :
        plugins == null ? List.<AbstractEvaluationMetric>of() : plugins) {
      if (plugin.appliesToNominalClass()) {
        plugin.getStatisticNames().forEach(name -> values.put(name, plugin.getStatistic(name)));
      }
    }
  }

  @Override
  public double areaUnderROC(int label) {
    return areas(label).roc();
  }

  @Override
  public double areaUnderPRC(int label) {
    return areas(label).precisionRecall();
  }

  private CurveAreas areas(int label) {
    if (areas[label] == null) {
      List<Prediction> predictions = m_Predictions == null ? List.of() : m_Predictions;
      double[] scores = new double[predictions.size()];
      double[] weights = new double[scores.length];
      boolean[] isOwn = new boolean[scores.length];
      for (int i = 0; i < scores.length; i++) {
        NominalPrediction prediction = (NominalPrediction) predictions.get(i);
        scores[i] = prediction.distribution()[label];
        weights[i] = prediction.weight();
        isOwn[i] = prediction.actual() == label;
      }
      areas[label] = CurveAreas.of(scores, isOwn, weights);
    }
    return areas[label];
  }

  private void addOverall(Map<String, Object> values) throws Exception {
    values.put("Number_of_testing_instances", numInstances());
    values.put("Number_correct", correct());
    values.put("Number_incorrect", incorrect());
    values.put("Number_unclassified", unclassified());
    values.put("Percent_correct", pctCorrect());
    values.put("Percent_incorrect", pctIncorrect());
    values.put("Percent_unclassified", pctUnclassified());
    values.put("Kappa_statistic", kappa());
    values.put("Mean_absolute_error", meanAbsoluteError());
    values.put("Root_mean_squared_error", rootMeanSquaredError());
    values.put("Relative_absolute_error", relativeAbsoluteError());
    values.put("Root_relative_squared_error", rootRelativeSquaredError());
    values.put("SF_prior_entropy", SFPriorEntropy());
    values.put("SF_scheme_entropy", SFSchemeEntropy());
    values.put("SF_entropy_gain", SFEntropyGain());
    values.put("SF_mean_prior_entropy", SFMeanPriorEntropy());
    values.put("SF_mean_scheme_entropy", SFMeanSchemeEntropy());
    values.put("SF_mean_entropy_gain", SFMeanEntropyGain());
    values.put("KB_information", KBInformation());
    values.put("KB_mean_information", KBMeanInformation());
    values.put("KB_relative_information", KBRelativeInformation());
    values.put("Coverage_of_Test_Cases_By_Regions", coverageOfTestCasesByPredictedRegions());
    values.put("Size_of_Predicted_Regions", sizeOfPredictedRegions());
  }

  private void addOfFirstClass(Map<String, Object> values) {
    values.put("True_positive_rate", truePositiveRate(0));
    values.put("Num_true_positives", numTruePositives(0));
    values.put("False_positive_rate", falsePositiveRate(0));
    values.put("Num_false_positives", numFalsePositives(0));
    values.put("True_negative_rate", trueNegativeRate(0));
    values.put("Num_true_negatives", numTrueNegatives(0));
    values.put("False_negative_rate", falseNegativeRate(0));
    values.put("Num_false_negatives", numFalseNegatives(0));
    values.put("IR_precision", precision(0));
    values.put("IR_recall", recall(0));
    values.put("F_measure", fMeasure(0));
    values.put("Matthews_correlation", matthewsCorrelationCoefficient(0));
    values.put("Area_under_ROC", areaUnderROC(0));
    values.put("Area_under_PRC", areaUnderPRC(0));
  }

  private void addOverClasses(Map<String, Object> values) {
    values.put("Weighted_avg_true_positive_rate", weightedTruePositiveRate());
    values.put("Weighted_avg_false_positive_rate", weightedFalsePositiveRate());
    values.put("Weighted_avg_true_negative_rate", weightedTrueNegativeRate());
    values.put("Weighted_avg_false_negative_rate", weightedFalseNegativeRate());
    values.put("Weighted_avg_IR_precision", weightedPrecision());
    values.put("Weighted_avg_IR_recall", weightedRecall());
    values.put("Weighted_avg_F_measure", weightedFMeasure());
    values.put("Weighted_avg_matthews_correlation", weightedMatthewsCorrelation());
    values.put("Weighted_avg_area_under_ROC", weightedAreaUnderROC());
    values.put("Weighted_avg_area_under_PRC", weightedAreaUnderPRC());
    values.put("Unweighted_macro_avg_F_measure", unweightedMacroFmeasure());
    values.put("Unweighted_micro_avg_F_measure", unweightedMicroFmeasure());
  }
}
