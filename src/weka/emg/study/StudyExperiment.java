package weka.emg.study;

import emg.EmgException;
import java.beans.PropertyDescriptor;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.regex.Pattern;
import javax.swing.DefaultListModel;
import weka.core.Instances;
import weka.emg.grid.Grid;
import weka.emg.grid.GridRunner;
import weka.experiment.Experiment;
import weka.experiment.GridResultProducer;
import weka.experiment.InstancesResultListener;
import weka.experiment.PropertyNode;
import weka.experiment.WholeInstancesResultListener;
import weka.experiment.xml.XMLExperiment;

/** A study's grid as a Weka experiment. */
final class StudyExperiment {
  private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");

  private StudyExperiment() {}

  /**
   * The experiment that is saved: one that Weka's own runner and the Experimenter can run. Weka
   * would write it in the platform's charset and call that UTF-8, so this XML is all ASCII.
   */
  static byte[] xml(String title, Grid grid, File manifest, File results) throws Exception {
    Experiment experiment = configure(new Experiment(), grid, manifest);
    InstancesResultListener listener = new WholeInstancesResultListener();
    listener.setOutputFile(results);
    experiment.setResultListener(listener);
    experiment.setNotes(title);
    // Weka cannot read back XML that has no property path, even with the iterator switched off,
    // nor a path through a package's class. Any property of its own will do.
    PropertyDescriptor any = new PropertyDescriptor("runLower", Experiment.class);
    experiment.setPropertyPath(new PropertyNode[] {new PropertyNode(1, any, Experiment.class)});
    String xml = new XMLExperiment().toXML(experiment).toString();
    return NOT_ASCII
        .matcher(xml)
        .replaceAll(letter -> "&#" + letter.group().codePointAt(0) + ";")
        .getBytes(StandardCharsets.US_ASCII);
  }

  /** The same experiment, fed by a runner in place of Weka loading every subject into one table. */
  static Experiment fed(Grid grid, File manifest, String name, GridRunner runner) {
    Experiment experiment = configure(new Fed(), grid, manifest);
    experiment.setResultListener(new Kept());
    ((GridResultProducer) experiment.getResultProducer()).use(name, runner);
    return experiment;
  }

  /** The results of a fed experiment that has run, as an ARFF file. */
  static byte[] arff(Experiment fed) {
    return ((Kept) fed.getResultListener()).arff;
  }

  /**
   * Runs an experiment. Weka's own loop would print a failure and carry on as if there were none.
   *
   * @return which cells failed and why, or null
   */
  static String run(Experiment experiment) throws Exception {
    experiment.initialize();
    try {
      experiment.nextIteration();
      return null;
    } catch (EmgException e) {
      if (((GridResultProducer) experiment.getResultProducer()).results() == null) {
        throw e;
      }
      return e.getMessage();
    } finally {
      experiment.postProcess();
    }
  }

  private static Experiment configure(Experiment experiment, Grid grid, File manifest) {
    DefaultListModel<File> datasets = new DefaultListModel<>();
    datasets.addElement(manifest);
    experiment.setDatasets(datasets);
    experiment.setResultProducer(GridResultProducer.of(grid));
    experiment.setRunLower(1);
    experiment.setRunUpper(1);
    return experiment;
  }

  /** Leaves the writing to the study, which knows whose files are in the way. */
  private static final class Kept extends WholeInstancesResultListener {
    private static final long serialVersionUID = 1L;

    private byte[] arff = {};

    @Override
    protected void begin() {}

    @Override
    protected void store(byte[] file) {
      arff = file;
    }
  }

  private static final class Fed extends Experiment {
    private static final long serialVersionUID = 1L;

    /** An experiment loads its file only if it has no table yet. */
    @Override
    public void initialize() throws Exception {
      super.initialize();
      m_CurrentInstances = new Instances("", new ArrayList<>(), 0);
    }
  }
}
