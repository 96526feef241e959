package weka.gui.emg.tabs;

import emg.EmgException;
import emg.Text;
import emg.evaluation.DefaultSplits;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import java.awt.event.ActionListener;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.Ids;
import weka.emg.Provenance;
import weka.emg.evaluation.CrossValidation;
import weka.emg.evaluation.WekaSummary;
import weka.emg.pipeline.Pipeline;
import weka.gui.ResultHistoryPanel;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Widgets;
import weka.gui.explorer.ClassifierPanel;

/**
 * The Start button of the Classify tab. Where Weka's cross-validation or percentage split would
 * leak, it runs the same test with whole trials held out, and adds that to the tab's results.
 */
final class GroupedClassify {
  private final ClassifierPanel panel;
  private final JButton start;
  private final JButton stop;
  private volatile Instances table;
  private Thread running;

  GroupedClassify(ClassifierPanel panel) {
    this.panel = panel;
    start = button("Start");
    stop = button("Stop");
    List<ActionListener> wekas = List.of(start.getActionListeners());
    wekas.forEach(start::removeActionListener);
    start.addActionListener(
        event -> {
          if (table != null && (panel.isSelectedCV() || panel.isSelectedPercentageSplit())) {
            start();
          } else {
            wekas.forEach(listener -> listener.actionPerformed(event));
          }
        });
    stop.addActionListener(event -> Optional.ofNullable(running).ifPresent(Thread::interrupt));
  }

  private JButton button(String text) {
    return Widgets.within(panel, JButton.class)
        .filter(each -> text.equals(each.getText()))
        .findFirst()
        .orElseThrow();
  }

  /** Keeps a table whose rows Weka must not shuffle, and leaves any other to it. */
  void receive(Instances given) {
    boolean hasGroups =
        given.attribute(Ids.TRIAL) != null
            && (Provenance.isOfWindows(given) || given.attribute(DefaultSplits.PART_OF) != null);
    table = hasGroups || Provenance.supervisedBy(given).isPresent() ? given : null;
  }

  private void start() {
    if (running != null) {
      return;
    }
    try {
      Instances data = new Instances(table);
      data.setClass(
          data.attribute(panel.getInstances().attribute(panel.getSelectedClassIndex()).name()));
      Classifier classifier = AbstractClassifier.makeCopy(panel.getClassifier());
      SplitRule rule = rule();
      running = new Thread(() -> run(data, classifier, rule), "emg-classify");
    } catch (Exception e) {
      fail(e);
      return;
    }
    start.setEnabled(false);
    stop.setEnabled(true);
    running.setDaemon(true);
    running.start();
  }

  private SplitRule rule() {
    if (panel.isSelectedEvalWithRespectToCosts()) {
      throw new EmgException(
          "Costs are not counted when whole trials are held out. Untick them under More options…,"
              + " or use CostSensitiveClassifier.");
    }
    try {
      return panel.isSelectedCV()
          ? new SplitRule(
              Grouping.TRIAL,
              panel.getNumCVFolds(),
              List.of(),
              0,
              false,
              1,
              panel.getRandomSeed(),
              "",
              List.of())
          : new SplitRule(
              Grouping.TRIAL,
              SplitRule.LEAVE_ONE_OUT,
              List.of(),
              100 - panel.getPercentageSplit(),
              false,
              1,
              panel.getRandomSeed(),
              "",
              List.of());
    } catch (NumberFormatException e) {
      throw new EmgException("The folds, the percentage or the seed is not a number. Correct it.");
    }
  }

  private void run(Instances data, Classifier classifier, SplitRule rule) {
    String scheme = classifier.getClass().getName();
    panel.getLog().logMessage("Started " + scheme + ", with whole trials held out");
    try {
      CrossValidation validation =
          CrossValidation.of(Pipeline.of().classifying(classifier), data, rule);
      WekaSummary summary =
          new WekaSummary(
              validation.run(
                  (done, folds) ->
                      panel
                          .getLog()
                          .statusMessage(
                              Text.format(
                                  "Holding out whole trials: %d of %d folds done", done, folds))),
              rule);
      Instances header = validation.table().header().stringFreeStructure();
      header.setRelationName(data.relationName());
      // What the result's menu needs for curves, and for saving the model.
      List<Object> parts =
          new ArrayList<>(List.of(summary.evaluation().predictions(), header.classAttribute()));
      StringBuffer text =
          new StringBuffer(
              Text.format(
                  "=== Run information ===\n\n"
                      + "Scheme:       %s\n"
                      + "Relation:     %s\n"
                      + "Instances:    %d\n"
                      + "Attributes:   %d\n"
                      + "Test mode:    %s\n\n",
                  Utils.toCommandLine(classifier),
                  data.relationName(),
                  data.size(),
                  header.numAttributes(),
                  rule.division()));
      if (panel.isSelectedOutputModel()) {
        Classifier model = validation.trainOnAll();
        text.append("=== Classifier model (full training set) ===\n\n")
            .append(model)
            .append("\n\n");
        parts.addAll(List.of(model, header));
      }
      text.append(
          summary.text(panel.isSelectedOutputPerClassStats(), panel.isSelectedOutputConfusion()));
      SwingUtilities.invokeLater(() -> show(scheme, text, parts));
      panel.getLog().logMessage("Finished " + scheme);
      panel.getLog().statusMessage("OK");
    } catch (CancellationException | InterruptedException e) {
      panel.getLog().statusMessage("Interrupted");
    } catch (Exception | OutOfMemoryError e) {
      panel.getLog().statusMessage("Problem evaluating classifier");
      SwingUtilities.invokeLater(() -> fail(e));
    } finally {
      SwingUtilities.invokeLater(
          () -> {
            running = null;
            start.setEnabled(true);
            stop.setEnabled(false);
          });
    }
  }

  private void show(String scheme, StringBuffer text, List<Object> parts) {
    ResultHistoryPanel history = panel.getResultHistory();
    String time = LocalTime.now().format(DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT));
    String usual = time + " - " + scheme.replaceFirst("^weka\\.classifiers\\.", "") + ", by trial";
    String name =
        Stream.iterate(usual, taken -> taken + "'")
            .filter(free -> history.getNamedBuffer(free) == null)
            .findFirst()
            .orElseThrow();
    history.addResult(name, text);
    history.addObject(name, parts);
    history.setSingle(name);
  }

  private void fail(Throwable problem) {
    Dialogs.error(panel, "No accuracy can be given", problem);
  }
}
