package weka.emg.study;

import emg.EmgException;
import emg.Parallel;
import java.util.Objects;
import weka.core.OptionMetadata;
import weka.emg.Options;
import weka.emg.Scheme;

/** How a study is run, apart from how its recordings are read. */
public class StudyOptions extends Scheme {
  private static final long serialVersionUID = 1L;

  private String data = "";
  private String out = "";
  private String protocol = "";
  private String features = "";
  private String classifiers = "";
  private String hosts = "";
  private String part = "";
  private String write = "";
  private String ring = "";
  private int seed = 1;
  private int runs = 1;
  private int threads = Parallel.ALL_CORES;

  @Override
  public void checkOptions() {
    if (!getWrite().isBlank() && !(out + hosts + getPart()).isBlank()) {
      throw new EmgException(
          "-write only writes the study file. Leave out -out, -part and -hosts until you run"
              + " that.");
    } else if (!getPart().isBlank()) {
      Share.of(part);
    }
    if (out.isBlank() && getWrite().isBlank()) {
      throw new EmgException(
          "-out is missing. Name the folder for the results, as in -out results.");
    }
    Options.require(runs >= 1, "-runs", runs, "1 or more");
    Options.require(threads >= 0, "-threads", threads, "1 or more, or 0 for every core");
  }

  public String getData() {
    return data;
  }

  @OptionMetadata(
      displayName = "data",
      description =
          "The recordings: a file, folder, zip or manifest. Without it, a study file runs on its"
              + " own, and a built-in study on simulated recordings.",
      commandLineParamSynopsis = "-data <path>",
      displayOrder = 1)
  public void setData(String data) {
    this.data = data;
  }

  public String getOut() {
    return out;
  }

  @OptionMetadata(
      displayName = "out",
      description = "The folder for the results. A run that was interrupted resumes from it.",
      commandLineParamSynopsis = "-out <folder>",
      displayOrder = 2)
  public void setOut(String out) {
    this.out = out;
  }

  public String getProtocol() {
    return protocol;
  }

  @OptionMetadata(
      displayName = "protocol",
      description =
          "The protocols to run, separated by commas, such as paper or by-repetition. Without it,"
              + " all.",
      commandLineParamSynopsis = "-protocol <names>",
      displayOrder = 3)
  public void setProtocol(String protocol) {
    this.protocol = protocol;
  }

  public String getFeatures() {
    return features;
  }

  @OptionMetadata(
      displayName = "features",
      description = "The feature sets to run, separated by commas. Without it, all.",
      commandLineParamSynopsis = "-features <names>",
      displayOrder = 4)
  public void setFeatures(String features) {
    this.features = features;
  }

  public String getClassifiers() {
    return classifiers;
  }

  @OptionMetadata(
      displayName = "classifiers",
      description = "The classifiers to run, separated by commas. Without it, all.",
      commandLineParamSynopsis = "-classifiers <names>",
      displayOrder = 5)
  public void setClassifiers(String classifiers) {
    this.classifiers = classifiers;
  }

  public int getSeed() {
    return seed;
  }

  @OptionMetadata(
      displayName = "seed",
      description = "The seed of the splits, the networks and any noise.",
      displayOrder = 6)
  public void setSeed(int seed) {
    this.seed = seed;
  }

  public int getRuns() {
    return runs;
  }

  @OptionMetadata(
      displayName = "runs",
      description = "How many times a random split is drawn: 1 or more. The results are averaged.",
      displayOrder = 7)
  public void setRuns(int runs) {
    this.runs = runs;
  }

  public String getHosts() {
    return hosts;
  }

  @OptionMetadata(
      displayName = "hosts",
      description =
          "Machines that run Weka's RemoteEngine, as host or host:port, separated by commas. Each"
              + " needs the package, and the recordings at the same path. Without it, the study"
              + " runs here.",
      commandLineParamSynopsis = "-hosts <addresses>",
      displayOrder = 9)
  public void setHosts(String hosts) {
    this.hosts = hosts;
  }

  public int getThreads() {
    return threads;
  }

  @OptionMetadata(
      displayName = "threads",
      description =
          "How many threads to use, or 0 for every core. The results do not depend on it.",
      displayOrder = 8)
  public void setThreads(int threads) {
    this.threads = threads;
  }

  public String getPart() {
    return Objects.requireNonNullElse(part, "");
  }

  @OptionMetadata(
      displayName = "part",
      description =
          "One share of the study, such as 3/20, for a job array. The same command without it"
              + " gathers the shares, runs what is missing and writes the results.",
      commandLineParamSynopsis = "-part <number/count>",
      displayOrder = 10)
  public void setPart(String part) {
    this.part = part;
  }

  public String getWrite() {
    return Objects.requireNonNullElse(write, "");
  }

  @OptionMetadata(
      displayName = "write",
      description =
          "Writes the study as a study file, to be changed and run, in place of running it.",
      commandLineParamSynopsis = "-write <file>",
      displayOrder = 11)
  public void setWrite(String write) {
    this.write = write;
  }

  public String getRing() {
    return ring == null ? "" : ring;
  }

  @OptionMetadata(
      displayName = "ring",
      description =
          "For the study records: the channels that lie in order around the limb, as in EmgTrain.",
      commandLineParamSynopsis = "-ring <all|1-8,9-16>",
      displayOrder = 20)
  public void setRing(String ring) {
    this.ring = ring;
  }
}
