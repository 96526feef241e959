package weka.classifiers.emg;

import emg.Text;
import emg.learn.Discriminant;
import emg.learn.Examples;
import emg.learn.NumberOrAuto;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Paper;

/** Linear discriminant analysis that trains on any feature table, however degenerate. */
public class PseudoLinearLDA extends FeatureClassifier<Discriminant>
    implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private String shrinkage = "0";
  private boolean uniformPriors;

  @Override
  public String globalInfo() {
    return "Linear discriminant analysis with a pseudo-inverse, so that it also trains with more"
        + " features than rows, and with copied or constant features. No feature's unit changes a"
        + " prediction. With few rows for the number of features, set shrinkage to auto.\n\n"
        + NEEDS
        + "\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.ENHANCED_FEATURES.information();
  }

  @Override
  public void checkOptions() {
    super.checkOptions();
    NumberOrAuto.shrinkage(shrinkage);
  }

  public String getShrinkage() {
    return shrinkage;
  }

  @OptionMetadata(
      displayName = "shrinkage",
      description =
          "How far the correlations between features are pulled towards none: 0 to 1, or auto for"
              + " the Ledoit-Wolf estimate.",
      commandLineParamSynopsis = "-shrinkage <0..1|auto>",
      displayOrder = 1)
  public void setShrinkage(String shrinkage) {
    this.shrinkage = shrinkage;
  }

  public boolean getUniformPriors() {
    return uniformPriors;
  }

  @OptionMetadata(
      displayName = "uniformPriors",
      description = "Takes all classes as equally likely, however many rows each has.",
      displayOrder = 2)
  public void setUniformPriors(boolean uniformPriors) {
    this.uniformPriors = uniformPriors;
  }

  @Override
  Discriminant fit(Examples examples) {
    return Discriminant.fit(examples, NumberOrAuto.shrinkage(shrinkage), uniformPriors);
  }

  @Override
  String describe(Discriminant model) {
    int used = features(model, Double::isFinite).size();
    StringBuilder text = new StringBuilder();
    text.append(
        Text.format(
            "The pooled correlation of the %s in use has rank %d. Shrinkage: %.4g.\n",
            Text.count(used, "feature"), model.rank(), model.shrinkage()));
    if (used == 0) {
      text.append("No feature varies within a class, so every prediction is the prior.\n");
    } else if (model.rank() < used && model.shrinkage() == 0) {
      text.append("Some features follow from others, or rows are few: try -shrinkage auto.\n");
    }
    return text
        + ModelText.list("Dropped as constant", features(model, Double::isNaN))
        + ModelText.list(
            "Dropped as constant within each class, though they differ between classes",
            features(model, Double::isInfinite))
        + "\nA class scores its intercept plus coefficient x feature, with features centred and in"
        + "\nunits of their spread within the classes. Separation is the spread of the class means"
        + "\nin those units; the features that separate best on their own come first.\n\n"
        + coefficients(model);
  }

  private List<String> features(Discriminant model, DoublePredicate bySeparation) {
    List<String> names = encoding().featureNames();
    return IntStream.range(0, names.size())
        .filter(j -> bySeparation.test(model.separations()[j]))
        .mapToObj(names::get)
        .toList();
  }

  private String coefficients(Discriminant model) {
    List<String> heading = new ArrayList<>(List.of("Feature", "Separation"));
    heading.addAll(encoding().classNames());
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    int classes = model.priors().length;
    rows.add(row("(prior)", "", classes, c -> model.priors()[c]));
    rows.add(row("(intercept)", "", classes, c -> model.intercepts()[c]));
    List<String> names = encoding().featureNames();
    double[] separations = model.separations();
    IntStream.range(0, names.size())
        .filter(j -> Double.isFinite(separations[j]))
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -separations[j]))
        .map(
            j ->
                row(
                    names.get(j),
                    decimal(separations[j]),
                    classes,
                    c -> model.coefficients()[c][j]))
        .forEachOrdered(rows::add);
    return ModelText.table(rows);
  }

  private List<String> row(String name, String separation, int classes, IntToDoubleFunction value) {
    List<String> cells = new ArrayList<>(List.of(name, separation));
    IntStream.range(0, classes)
        .mapToDouble(value)
        .mapToObj(this::decimal)
        .forEachOrdered(cells::add);
    return cells;
  }
}
