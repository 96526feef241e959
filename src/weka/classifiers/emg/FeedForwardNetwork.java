package weka.classifiers.emg;

import emg.EmgException;
import emg.Text;
import emg.learn.Examples;
import emg.learn.Network;
import emg.learn.NetworkTrainer;
import emg.learn.NetworkType;
import emg.learn.TrainingCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Options;
import weka.emg.Paper;

/** A feed-forward neural network of one of four types, trained with early stopping. */
public class FeedForwardNetwork extends FeatureClassifier<Network>
    implements Randomizable, TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private NetworkType type = NetworkType.PATTERN;
  private String hidden = "28,64,32,16,8";
  private int epochs = 200;
  private double validation = 0.15;
  private int seed = 1;

  @Override
  public String globalInfo() {
    return "A neural network with tanh hidden layers, trained with the Adam optimiser on"
        + " standardised features. Training stops when the loss on a held-back share of the"
        + " rows no longer falls, and keeps the best weights.\n\n"
        + NEEDS
        + "\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.DWT_NETWORKS.information();
  }

  @Override
  public void checkOptions() {
    super.checkOptions();
    hiddenSizes();
    Options.require(epochs >= 1, "-epochs", epochs, "1 or more");
    boolean isShare = validation >= 0 && validation < 1;
    Options.require(isShare, "-validation", validation, "a share from 0 to under 1, such as 0.15");
  }

  /** The loss of each epoch of the last training. */
  public TrainingCurve trainingCurve() {
    return model().curve();
  }

  /** The rows that the weights were fitted to, as [actual][predicted] with the kept weights. */
  public double[][] trainingConfusion() {
    double[][] confusion = model().trainingConfusion();
    return encoding().forAllClasses(confusion);
  }

  /** The rows that were held back, as [actual][predicted] with the kept weights. */
  public double[][] validationConfusion() {
    double[][] confusion = model().validationConfusion();
    return encoding().forAllClasses(confusion);
  }

  public NetworkType getType() {
    return type;
  }

  @OptionMetadata(
      displayName = "type",
      description =
          "pattern: softmax outputs and cross-entropy. feedforward: softmax and squared error. fit:"
              + " linear outputs and squared error. cascade: as fit, with links from the inputs and"
              + " every earlier layer.",
      commandLineParamSynopsis = "-type <pattern|fit|feedforward|cascade>",
      displayOrder = 1)
  public void setType(NetworkType type) {
    this.type = type;
  }

  public String getHidden() {
    return hidden;
  }

  @OptionMetadata(
      displayName = "hidden",
      description = "The number of units in each hidden layer, separated by commas.",
      commandLineParamSynopsis = "-hidden <sizes>",
      displayOrder = 2)
  public void setHidden(String hidden) {
    this.hidden = hidden;
  }

  public int getEpochs() {
    return epochs;
  }

  @OptionMetadata(
      displayName = "epochs",
      description = "The most passes over the training rows: 1 or more.",
      displayOrder = 3)
  public void setEpochs(int epochs) {
    this.epochs = epochs;
  }

  public double getValidation() {
    return validation;
  }

  @OptionMetadata(
      displayName = "validation",
      description =
          "The share of each class's rows that is held back to decide when to stop. With 0, the"
              + " training loss decides.",
      commandLineParamSynopsis = "-validation <share>",
      displayOrder = 4)
  public void setValidation(double validation) {
    this.validation = validation;
  }

  @Override
  public int getSeed() {
    return seed;
  }

  @OptionMetadata(
      displayName = "seed",
      description = "The seed for the first weights, the held-back rows and the order of training.",
      commandLineParamName = "S",
      displayOrder = 5)
  @Override
  public void setSeed(int seed) {
    this.seed = seed;
  }

  @Override
  Network fit(Examples examples) {
    return new NetworkTrainer(type, hiddenSizes(), epochs, validation, seed).fit(examples);
  }

  @Override
  String describe(Network model) {
    TrainingCurve curve = model.curve();
    int best = curve.bestEpoch();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Part", "Rows", "Correct", "Loss"));
    rows.add(summary("Training", model.trainingConfusion(), curve.training()[best - 1]));
    if (curve.validation().length > 0) {
      rows.add(summary("Validation", model.validationConfusion(), curve.validation()[best - 1]));
    }
    return Text.format(
        "Type %s: %s outputs, with %s as the loss.\nLayers after the inputs: %s units. %s.\n"
            + "Adam ran for %s, and the weights of epoch %d were kept.\n\n%s",
        Text.nameOf(model.type()),
        model.type().hasSoftmax() ? "softmax" : "linear",
        model.type().lossName(),
        Arrays.stream(model.sizes()).mapToObj(Integer::toString).collect(Collectors.joining(", ")),
        Text.count(model.weightCount(), "weight"),
        Text.count(curve.training().length, "epoch"),
        best,
        ModelText.table(rows));
  }

  private List<String> summary(String part, double[][] confusion, double loss) {
    double total = 0;
    double correct = 0;
    for (int c = 0; c < confusion.length; c++) {
      total += Arrays.stream(confusion[c]).sum();
      correct += confusion[c][c];
    }
    return List.of(
        part,
        Text.format("%,.0f", total),
        decimal(100 * correct / total) + "%",
        Text.format("%.3g", loss));
  }

  private int[] hiddenSizes() {
    List<String> sizes = Text.items(hidden);
    if (sizes.isEmpty() || !sizes.stream().allMatch(size -> size.matches("[1-9]\\d{0,3}"))) {
      throw new EmgException(
          "-hidden '"
              + hidden
              + "' is not valid. Use layer sizes from 1 to 9999, separated by commas, such as"
              + " 32,16.");
    }
    return sizes.stream().mapToInt(Integer::parseInt).toArray();
  }
}
