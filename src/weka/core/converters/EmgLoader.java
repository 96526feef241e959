package weka.core.converters;

import emg.EmgException;
import emg.Parallel;
import emg.Warnings;
import emg.io.FileUris;
import emg.io.Limits;
import emg.io.Significant;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.source.ClassValues;
import emg.read.source.Manifest;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import weka.core.Attribute;
import weka.core.CommandlineRunnable;
import weka.core.Environment;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.ArffPrinter;
import weka.emg.Command;
import weka.emg.Options;
import weka.emg.PreciseRow;
import weka.emg.TrialTable;

/**
 * Opens EMG recordings as a trial table. Nothing is read until it is asked for, and what is wrong
 * with a file or an option is then thrown as an {@link EmgException}.
 */
public class EmgLoader extends EmgLayoutOptions
    implements BatchConverter, IncrementalConverter, CommandlineRunnable {
  private static final long serialVersionUID = 1L;

  static final String NAME = "EmgLoader";
  private static final String DESCRIBE = "-describe";

  /** Weka asks for the same table several times. */
  private transient SoftReference<Loaded> cache;

  private transient Iterator<Instance> stream;

  /** What was typed into moreOptions, while it is not well formed; else null. */
  private String unparsed;

  private record Loaded(String stamp, Instances table) {}

  /** KnowledgeFlow does not save a loader's path if it says that it is a folder. */
  private static final class SavableFolder extends File {
    private static final long serialVersionUID = 1L;

    SavableFolder(File folder) {
      super(folder.getPath());
    }

    @Override
    public boolean isDirectory() {
      return false;
    }
  }

  public String globalInfo() {
    return "Opens EMG recordings as a table with one row for each trial. The source is a file, a"
        + " folder, a zip or a manifest, and formats are recognised by content: NinaPro, UCI"
        + " Basic Hand Movements, UCI EMG Data for Gestures, Myo Armband, MAT, EDF, BDF,"
        + " WFDB, C3D, WAV, Excel, NumPy, HDF5, JSON, delimited text, and the exports of"
        + " Delsys, Shimmer, Noraxon, Myo, OpenBCI, OpenSignals and LabChart. Samples are in"
        + " microvolts when the unit is known.\n\n"
        + "A manifest is a text file ending in .emg, with lines such as 'path = recordings'"
        + " and 'rate = 1000'. It is how a folder or an option reaches the Experimenter."
        + " Options set here override a manifest's.";
  }

  public String moreOptionsTipText() {
    return "The options without a field here, as on the command line: "
        + String.join(", ", MoreOptions.flags())
        + ". For example: -axes trial,sample -exclude 'summary*'";
  }

  /** The options for which Weka's form has no field, since it would not fit a laptop's screen. */
  public String getMoreOptions() {
    return unparsed == null ? MoreOptions.of(this) : unparsed;
  }

  /** Weka's form calls this at every keystroke, so what is wrong is told only on reading. */
  public void setMoreOptions(String text) {
    unparsed = MoreOptions.set(this, text) ? null : text;
  }

  @Override
  public String[] getOptions() {
    List<String> words = new ArrayList<>(List.of(super.getOptions()));
    words.addAll(unparsed == null ? List.of() : MoreOptions.words(unparsed));
    return words.toArray(String[]::new);
  }

  @Override
  public void setOptions(String[] options) {
    unparsed = null;
    super.setOptions(options);
  }

  @Override
  public String getFileDescription() {
    return "EMG recordings";
  }

  @Override
  public String getFileExtension() {
    return Manifest.EXTENSION;
  }

  /**
   * Weka's Open dialog makes a file type of each extension, and the empty one is a type for every
   * recording. CSVLoader, first in the alphabet, keeps .csv, and .xlsx is left to WekaExcel.
   */
  @Override
  public String[] getFileExtensions() {
    return new String[] {
      "",
      Manifest.EXTENSION,
      ".mat",
      ".zip",
      ".edf",
      ".bdf",
      ".hea",
      ".txt",
      ".tsv",
      ".csv",
      ".c3d",
      ".wav",
      ".npy",
      ".npz",
      ".h5",
      ".hdf5"
    };
  }

  @Override
  public void setSource(File file) throws IOException {
    if (file == null) {
      throw new IOException("EmgLoader was given no file.");
    }
    reset();
    m_sourceFile = new File(FileUris.decoded(file).getPath());
    if (m_useRelativePath && !Environment.containsEnvVariables(m_sourceFile.getPath())) {
      Path here = Path.of("").toAbsolutePath();
      Path there = m_sourceFile.toPath().toAbsolutePath();
      if (Objects.equals(here.getRoot(), there.getRoot()) && !here.equals(there)) {
        m_sourceFile = here.relativize(there).toFile();
      }
    }
    m_File = m_sourceFile.getPath();
  }

  @Override
  public void setSource(InputStream input) throws IOException {
    throw new IOException("EmgLoader reads files, folders and zips, not streams. Give it a path.");
  }

  /** The source as it was set. Use its {@code toPath()} to ask whether it is a folder. */
  @Override
  public File retrieveFile() {
    File file = super.retrieveFile();
    return m_sourceFile != null && file.isDirectory() ? new SavableFolder(file) : file;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    stream = null;
  }

  /** The recordings, to be read one subject at a time. */
  public TrialSource trialSource() {
    return request().open();
  }

  /** All the trials, without the cost of a Weka table. */
  public TrialSet trials() {
    return request().open().readAll();
  }

  /**
   * The trials that a model for use learns from: those of {@link #trials}, and as the class rest
   * the stretches that are known to be rest, unless -movements or -classes leaves it out. A stretch
   * without a label may hold movement, and is not among them.
   */
  public TrialSet trialsWithRest() {
    LoadRequest request = request();
    boolean isWanted = new ClassValues(request.options()).admits(Span.REST);
    ReadOptions options = request.options().with(ReadOption.ADD_REST, Optional.of(isWanted));
    return new LoadRequest(request.source(), request.data(), options).open().readAll();
  }

  /** Whether this loader or its manifest says which movements to keep, rest among them. */
  public boolean choosesMovements() {
    ReadOptions options = request().options();
    return options.has(ReadOption.MOVEMENTS) || options.has(ReadOption.KEEP_REST);
  }

  /** Whether this loader or its manifest names targets to regress on. */
  public boolean namesTargets() {
    return request().options().has(ReadOption.TARGETS);
  }

  /** Writes a manifest that gives what this loader gives, as long as the data is not moved. */
  public void writeManifest(File manifest) {
    request().writeManifest(manifest.toPath());
  }

  /** Holds no samples or ids, for Weka saves it with a model. */
  @Override
  public Instances getStructure() throws IOException {
    try {
      return table().stringFreeStructure();
    } catch (EmgException e) {
      // With -t and -T, and for a supplied test set, Weka says only that it cannot open the file.
      Warnings.warn(e.getMessage());
      throw e;
    }
  }

  @Override
  public Instances getDataSet() throws IOException {
    Instances table = withRoomForRows();
    Instances copy = new Instances(table, table.size());
    table.forEach(row -> copy.add(new PreciseRow(row)));
    return copy;
  }

  /** The next row of the whole table. Its ids and samples are added to the structure's. */
  @Override
  public Instance getNextInstance(Instances structure) throws IOException {
    if (stream == null) {
      stream = new Instances(table()).iterator();
    }
    Instance row = stream.hasNext() ? stream.next() : null;
    return row == null || structure == null ? row : moved(row, structure);
  }

  @Override
  public String getRevision() {
    return "1";
  }

  @Override
  public void preExecution() {}

  /** Prints a recording as ARFF. Weka's own runner would not say what is wrong with an option. */
  @Override
  public void run(Object loader, String[] words) throws IOException {
    if (words.length == 0 || Command.asksForHelp(words)) {
      System.out.println(globalInfo().replaceAll("(.{1,80})(?: |$)", "$1\n"));
      System.out.println("Usage: EmgLoader <file, folder, zip or manifest> [options]\n");
      System.out.println(DESCRIBE);
      System.out.println(
          "\tPrints, in place of the table, what was taken as what and why, what was left");
      System.out.println("\tout, and the trials by class and id.");
      System.out.print(Options.help(this));
      return;
    }
    List<String> rest = new ArrayList<>(List.of(words));
    boolean describes = rest.removeIf(DESCRIBE::equals);
    if (rest.isEmpty() || rest.get(0).startsWith("-")) {
      throw new EmgException("name the file first, then the options. -h lists them.").in(NAME);
    }
    File source = new File(rest.remove(0));
    setOptions(rest.toArray(String[]::new));
    setSource(source);
    if (describes) {
      describe();
    } else {
      Instances table = table();
      printOrExit(
          () -> new ArffPrinter("", table, table, Significant.USUAL_PLACES).print(System.out));
    }
  }

  @Override
  public void postExecution() {}

  public static void main(String[] words) throws IOException {
    EmgLoader loader = new EmgLoader();
    loader.run(loader, words);
  }

  private void describe() {
    LoadRequest request = request();
    LoadResult reading = LoadResult.of(request);
    System.out.print(DescriptionText.of(request, reading));
    printOrExit(() -> ArffPrinter.requireWritten(System.out));
    if (reading.problem().isPresent()) {
      throw reading.problem().get();
    }
  }

  /** Weka would exit with 0, and a script would carry on with half a table. */
  private static void printOrExit(Runnable printing) {
    try {
      printing.run();
    } catch (EmgException e) {
      System.err.println(e.in(NAME).getMessage());
      Command.end(false);
    }
  }

  private static Instance moved(Instance row, Instances structure) {
    double[] values = row.toDoubleArray();
    for (int j = 0; j < values.length; j++) {
      Attribute attribute = structure.attribute(j);
      if (!row.isMissing(j) && attribute.isString()) {
        values[j] = attribute.addStringValue(row.stringValue(j));
      } else if (!row.isMissing(j) && attribute.isRelationValued()) {
        values[j] = attribute.addRelation(row.relationalValue(j));
      }
    }
    Instance moved = row.copy(values);
    moved.setDataset(structure);
    return moved;
  }

  LoadRequest request() {
    if (m_sourceFile == null || m_File.isBlank()) {
      throw new EmgException("no recording is chosen. Choose a file, folder, zip or manifest.")
          .in(NAME);
    }
    ReadOptions own;
    try {
      own = checked(getOptions());
    } catch (EmgException e) {
      throw e.in(NAME);
    }
    return LoadRequest.of(
        m_sourceFile.getPath(), own, m_env == null ? Environment.getSystemWide() : m_env);
  }

  private Instances table() {
    LoadRequest request = request();
    String stamp = request.stamp();
    Loaded loaded = cache == null ? null : cache.get();
    if (loaded == null || !loaded.stamp().equals(stamp)) {
      cache = null;
      TrialSet set = request.open().readAll();
      Instances table = TrialTable.header(request.relationName(set), set);
      for (Trial trial : set.trials()) {
        Parallel.stopIfInterrupted();
        TrialTable.share(table, trial);
      }
      loaded = new Loaded(stamp, table);
      cache = new SoftReference<>(loaded);
    }
    return loaded.table();
  }

  /** Whoever takes the whole table is likely to save it, which gives each sample a row. */
  private Instances withRoomForRows() {
    Instances table = table();
    int signal = table.attribute(TrialTable.SIGNAL).index();
    long bytes =
        table.stream()
            .map(row -> row.relationalValue(signal))
            .mapToLong(bag -> bag.size() * Limits.tableBytesPerSample(bag.numAttributes()))
            .sum();
    if (!Limits.fits(bytes)) {
      cache = null;
      throw Limits.heapTooSmall(bytes + bytes / 2).inFile(request().data().toString());
    }
    return table;
  }
}
