package weka.datagenerators.classifiers.classification;

import emg.EmgException;
import emg.io.WholeFile;
import emg.signal.Length;
import emg.signal.TrialSet;
import emg.signal.simulate.Simulation;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import weka.core.CommandlineRunnable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.RevisionUtils;
import weka.core.Utils;
import weka.datagenerators.DataGenerator;
import weka.emg.Command;
import weka.emg.Configurable;
import weka.emg.Options;
import weka.emg.SignalMemory;
import weka.emg.TrialTable;

/** Generates a trial table of simulated recordings. The defaults give data/simulated.zip. */
public class EmgSimulator extends DataGenerator implements Configurable, CommandlineRunnable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_CHANNELS = 256;
  private static final int MOST_TRIALS = 1_000_000;

  private int subjects = 3;
  private int movements = 6;
  private int repetitions = 6;
  private int channels = 4;
  private double rate = 1000;
  private String length = "1s";
  private double turn;
  private String swap = "";

  /** Counted from 0, which a generator that release 1.0.0 saved has too. */
  private int skipped;

  private transient int nextTrial;

  public String globalInfo() {
    return "Simulates surface EMG as a trial table, in whole microvolts. Movements differ in"
        + " amplitude and spectrum, subjects differ from each other, and repetitions vary in"
        + " effort and pattern, so the classes overlap. The same seed gives the same"
        + " recordings.\n\n"
        + "Use it to try a pipeline. An accuracy on simulated recordings says nothing about"
        + " real ones.";
  }

  /** The simulation that the options describe. */
  public Simulation simulation() {
    Options.require(subjects >= 1, "-subjects", subjects, "1 or more");
    Options.require(movements >= 1, "-movements", movements, "1 or more");
    Options.require(repetitions >= 1, "-repetitions", repetitions, "1 or more");
    Options.require(
        channels >= 1 && channels <= MOST_CHANNELS, "-channels", channels, "1 to " + MOST_CHANNELS);
    Options.require(rate > 0 && Double.isFinite(rate), "-rate", rate, "a rate above 0 Hz");
    double trials = (double) subjects * movements * repetitions;
    Options.require(
        trials <= MOST_TRIALS,
        "-subjects x -movements x -repetitions =",
        trials,
        "at most " + MOST_TRIALS);
    int samples = Length.parse("-length", length).samples(rate);
    return new Simulation(subjects, movements, repetitions, channels, rate, samples, getSeed())
        .worn(turn, getSwap(), getFirstRepetition());
  }

  @Override
  public void checkOptions() {
    simulation();
  }

  @Override
  public Instances defineDataFormat() {
    Simulation simulation = affordableSimulation();
    nextTrial = 0;
    setNumExamplesAct(simulation.trialCount());
    setDatasetFormat(
        TrialTable.header(
            getRelationNameToUse(), simulation.channelNames(), simulation.movementNames()));
    return getDatasetFormat();
  }

  /** True, because Weka's command line writes the ARFF header only for such generators. */
  @Override
  public boolean getSingleModeFlag() {
    return true;
  }

  @Override
  public Instance generateExample() {
    Instances table = getDatasetFormat();
    if (table == null) {
      throw new IllegalStateException("Call defineDataFormat first.");
    }
    TrialTable.add(table, simulation().trial(nextTrial++));
    return table.firstInstance();
  }

  @Override
  public Instances generateExamples() {
    Instances table = TrialTable.of(affordableSimulation().trials());
    table.setRelationName(getRelationNameToUse());
    return table;
  }

  private Simulation affordableSimulation() {
    try {
      Simulation simulation = simulation();
      double samples = (double) simulation.trialCount() * simulation.length();
      SignalMemory.require(samples, channels, "the recordings", "Ask for fewer or shorter trials");
      return simulation;
    } catch (EmgException e) {
      throw e.in(getClass().getSimpleName());
    }
  }

  @Override
  protected String defaultRelationName() {
    return TrialSet.SIMULATED;
  }

  @Override
  public String getPrologue() {
    return generateStart();
  }

  @Override
  public String generateStart() {
    return "% Simulated recordings: " + Utils.toCommandLine(this) + "\n";
  }

  @Override
  public String generateFinished() {
    return "";
  }

  @Override
  public String getRevision() {
    return RevisionUtils.extract("$Revision: 1 $");
  }

  @Override
  public Enumeration<Option> listOptions() {
    List<Option> options = Collections.list(Options.list(this));
    options.add(
        new Option("\tThe ARFF file to write. (default: standard output)", "o", 1, "-o <file>"));
    return Collections.enumeration(options);
  }

  @Override
  public String[] getOptions() {
    return Options.get(this);
  }

  @Override
  public void preExecution() {}

  /** Weka's own runner takes no notice of a write that fails, and would leave a cut file. */
  @Override
  public void run(Object generator, String[] words) throws Exception {
    if (Command.asksForHelp(words)) {
      makeData(this, new String[] {"-h"});
      return;
    }
    try {
      String[] options = words.clone();
      String file = Utils.getOption('o', options);
      setOptions(options.clone());
      affordableSimulation();
      if (file.isEmpty()) {
        print(System.out, options);
      } else {
        WholeFile.write(Path.of(file), out -> print(out, options));
      }
    } catch (EmgException e) {
      System.err.println(e.in(getClass().getSimpleName()).getMessage());
      Command.end(false);
    }
  }

  private void print(OutputStream out, String[] options) throws Exception {
    // Weka closes any writer but its default one, and standard output has to stay open.
    setOutput(new PlainDigits(out));
    m_DefaultOutput = getOutput();
    makeData(this, options);
    if (m_DefaultOutput.checkError()) {
      throw new EmgException("the output is not whole. Make room on the disk, and run again.");
    }
  }

  @Override
  public void postExecution() {}

  /** The file of -o is opened last, so that a bad option leaves it as it was. */
  @Override
  public void setOptions(String[] options) throws Exception {
    String file = Utils.getOption('o', options);
    Options.set(this, options);
    if (!file.isEmpty()) {
      affordableSimulation();
      try {
        setOutput(new PrintWriter(file, Charset.defaultCharset()));
      } catch (IOException e) {
        throw new EmgException(
            "EmgSimulator: -o cannot write " + e.getMessage() + ". Name another file.");
      }
    }
  }

  @OptionMetadata(
      displayName = "seed",
      description = "The seed. The same one gives the same recordings.",
      commandLineParamName = "S",
      displayOrder = 7)
  @Override
  public void setSeed(int seed) {
    super.setSeed(seed);
  }

  @OptionMetadata(
      displayName = "relationName",
      description = "The name of the table. Without one, it is 'simulated'.",
      commandLineParamName = "r",
      commandLineParamSynopsis = "-r <name>",
      displayOrder = Options.ADVANCED)
  @Override
  public void setRelationName(String name) {
    super.setRelationName(name);
  }

  @OptionMetadata(
      displayName = "debug",
      description = "Weka's debug switch. It changes nothing here.",
      commandLineParamName = "d",
      displayOrder = Options.ADVANCED + 1)
  @Override
  public void setDebug(boolean debug) {
    super.setDebug(debug);
  }

  public int getSubjects() {
    return subjects;
  }

  @OptionMetadata(
      displayName = "subjects",
      description = "How many subjects: 1 or more.",
      displayOrder = 1)
  public void setSubjects(int subjects) {
    this.subjects = subjects;
  }

  public int getMovements() {
    return movements;
  }

  @OptionMetadata(
      displayName = "movements",
      description = "How many movements, which are the classes: 1 or more.",
      displayOrder = 2)
  public void setMovements(int movements) {
    this.movements = movements;
  }

  public int getRepetitions() {
    return repetitions;
  }

  @OptionMetadata(
      displayName = "repetitions",
      description = "How often each subject makes each movement: 1 or more.",
      displayOrder = 3)
  public void setRepetitions(int repetitions) {
    this.repetitions = repetitions;
  }

  public int getChannels() {
    return channels;
  }

  @OptionMetadata(
      displayName = "channels",
      description = "How many electrodes lie around the forearm: 1 to 256.",
      displayOrder = 4)
  public void setChannels(int channels) {
    this.channels = channels;
  }

  public double getRate() {
    return rate;
  }

  @OptionMetadata(
      displayName = "rate",
      description = "Samples a second.",
      commandLineParamSynopsis = "-rate <Hz>",
      displayOrder = 5)
  public void setRate(double rate) {
    this.rate = rate;
  }

  public String getLength() {
    return length;
  }

  @OptionMetadata(
      displayName = "length",
      description = "The length of a trial, such as 1s, 500ms or 1024samples.",
      commandLineParamSynopsis = "-length <length>",
      displayOrder = 6)
  public void setLength(String length) {
    this.length = length;
  }

  public double getTurn() {
    return turn;
  }

  @OptionMetadata(
      displayName = "turn",
      description =
          "By how many electrodes the band is turned: at 1, ch1 lies where ch2 would. Fractions and"
              + " negative numbers work too.",
      commandLineParamSynopsis = "-turn <electrodes>",
      displayOrder = Options.ADVANCED + 2)
  public void setTurn(double turn) {
    this.turn = turn;
  }

  public String getSwap() {
    return swap == null ? "" : swap;
  }

  @OptionMetadata(
      displayName = "swap",
      description = "The channels whose two leads are swapped, which negates them: 3, or 3,4.",
      commandLineParamSynopsis = "-swap <channels>",
      displayOrder = Options.ADVANCED + 3)
  public void setSwap(String swap) {
    this.swap = swap;
  }

  public int getFirstRepetition() {
    return skipped + 1;
  }

  @OptionMetadata(
      displayName = "firstRepetition",
      description =
          "The number of the first repetition. Later ones are new trials of the same subjects.",
      displayOrder = Options.ADVANCED + 4)
  public void setFirstRepetition(int firstRepetition) {
    skipped = firstRepetition - 1;
  }
}
