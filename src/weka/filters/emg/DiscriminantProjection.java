package weka.filters.emg;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.learn.FisherProjection;
import emg.learn.NumberOrAuto;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.AttributeRoles;
import weka.emg.FeatureEncoding;
import weka.emg.Options;
import weka.emg.Paper;
import weka.filters.SupervisedFilter;

/** Replaces the features by the few combinations of them that best separate the classes. */
public class DiscriminantProjection extends FeatureTableFilter
    implements SupervisedFilter, TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private int dimensions;
  private String shrinkage = "0";

  /** The input attributes that come first in the output, before the coordinates and the class. */
  private int[] passed;

  private FeatureEncoding encoding;
  private FisherProjection projection;

  @Override
  public String globalInfo() {
    return "Replaces the features by Fisher's discriminant coordinates LD1, LD2, ...: the"
        + " combinations that best separate the classes, at most one fewer than there are"
        + " classes.\n\n"
        + "It learns from the class, so evaluate it inside FilteredClassifier. Applied to a"
        + " whole table before cross-validation, it flatters the result.\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.DWT_NETWORKS.information();
  }

  @Override
  public void checkOptions() {
    Options.require(dimensions >= 0, "-dimensions", dimensions, "1 or more, or 0 for all");
    NumberOrAuto.shrinkage(shrinkage);
  }

  public int getDimensions() {
    return dimensions;
  }

  @OptionMetadata(
      displayName = "dimensions",
      description = "The most coordinates to keep, the best first. 0 keeps all.",
      displayOrder = 1)
  public void setDimensions(int dimensions) {
    this.dimensions = dimensions;
  }

  public String getShrinkage() {
    return shrinkage;
  }

  @OptionMetadata(
      displayName = "shrinkage",
      description = "As in PseudoLinearLDA: 0 to 1, or auto. It helps when rows are few.",
      commandLineParamSynopsis = "-shrinkage <0..1|auto>",
      displayOrder = 2)
  public void setShrinkage(String shrinkage) {
    this.shrinkage = shrinkage;
  }

  @Override
  Instances outputFormat(Instances input) {
    if (input.classIndex() < 0) {
      throw new EmgException("no class is set. Choose one, on the command line with -c last.");
    }
    List<Attribute> features = AttributeRoles.features(input);
    ArrayList<Attribute> attributes = Collections.list(input.enumerateAttributes());
    attributes.removeIf(
        attribute -> features.stream().anyMatch(f -> f.index() == attribute.index()));
    passed = attributes.stream().mapToInt(Attribute::index).toArray();
    attributes.replaceAll(attribute -> attribute.copy(attribute.name()));
    int most = Math.min(Math.max(1, input.numClasses() - 1), FeatureEncoding.count(features));
    for (int k = 1; k <= (dimensions == 0 ? most : Math.min(most, dimensions)); k++) {
      attributes.add(new Attribute("LD" + k));
    }
    attributes.add(input.classAttribute().copy(input.classAttribute().name()));
    Instances output = new Instances(input.relationName(), attributes, 0);
    output.setClassIndex(attributes.size() - 1);
    return output;
  }

  @Override
  void fit(Instances rows) {
    FeatureEncoding.Fitted fitted = FeatureEncoding.fit(rows, AttributeRoles.features(rows));
    encoding = fitted.encoding();
    projection = FisherProjection.fit(fitted.examples(), NumberOrAuto.shrinkage(shrinkage));
    int found = projection.directions().length;
    if (found < coordinates()) {
      Warnings.warn(
          "%s: the classes in the training rows differ along only %s, so LD%d and any later"
              + " coordinates are 0.",
          name(), Text.count(found, "direction"), found + 1);
    }
  }

  @Override
  void process(List<Instance> rows) {
    int count = coordinates();
    List<double[]> projected =
        rows.stream().map(row -> projection.apply(encoding.encode(row), count)).toList();
    for (int i = 0; i < rows.size(); i++) {
      Instance row = rows.get(i);
      double[] values = new double[passed.length + count + 1];
      for (int j = 0; j < passed.length; j++) {
        values[j] = passedOn(row, passed[j], j);
      }
      System.arraycopy(projected.get(i), 0, values, passed.length, count);
      values[values.length - 1] = row.value(getInputFormat().classIndex());
      push(row, values);
    }
  }

  private int coordinates() {
    return outputFormatPeek().classIndex() - passed.length;
  }
}
