package weka.gui.emg.session;

import emg.Warnings;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JButton;
import weka.core.Instances;
import weka.emg.Ids;
import weka.emg.TrialTable;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Jobs;
import weka.gui.emg.widget.Widgets;
import weka.gui.explorer.PreprocessPanel;

/** What the pages share: the open recordings, the other tabs' table, and the one running job. */
public final class Session {
  private final Component parent;
  private final Jobs jobs;
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<Consumer<OpenTrials>> openListeners = new ArrayList<>();
  private PreprocessPanel preprocess;
  private OpenTrials recordings;
  private Instances groupedTable;
  private Instances sent;
  private Predicate<OpenTrials> guard = opened -> true;

  /** Errors show over the parent. */
  public Session(Component parent, Jobs jobs) {
    this.parent = parent;
    this.jobs = jobs;
    jobs.onChange(this::changed);
  }

  /** Names the panel that hands tables to the other tabs. */
  public void connect(PreprocessPanel panel) {
    preprocess = panel;
    TrialEditor.install(panel);
  }

  /** Null until some are opened. */
  public OpenTrials recordings() {
    return recordings;
  }

  /** Sets what is asked whether other recordings may replace the open ones, and unsaved labels. */
  public void guard(Predicate<OpenTrials> mayOpen) {
    guard = mayOpen;
  }

  public void open(OpenTrials opened) {
    if (!guard.test(opened)) {
      return;
    }
    recordings = opened;
    openListeners.forEach(listener -> listener.accept(opened));
    changed();
  }

  public void onOpen(Consumer<OpenTrials> listener) {
    openListeners.add(listener);
  }

  /** The other tabs' table, if it has features and ids to split them by; else null. */
  public Instances groupedTable() {
    return groupedTable;
  }

  /** Notes the other tabs' table, and tells whether it holds trials that did not come from here. */
  public boolean receive(Instances table) {
    boolean isTrials = TrialTable.matches(table);
    boolean hasIds = Ids.NAMES.stream().anyMatch(name -> table.attribute(name) != null);
    groupedTable = hasIds && !isTrials ? table : null;
    boolean isOwn = table == sent;
    sent = null;
    changed();
    return isTrials && !isOwn;
  }

  /** Lets Undo in Preprocess bring its table back. It writes a file, so call it from a job. */
  public void saveUndoPoint() {
    try {
      preprocess.addUndoPoint();
    } catch (Exception e) {
      Warnings.warn("Undo will not bring back the table that Preprocess had: " + e.getMessage());
    }
  }

  /** Makes a table the one that the other tabs work on. */
  public void send(Instances table) {
    sent = table;
    preprocess.setInstances(table);
  }

  public Jobs jobs() {
    return jobs;
  }

  /** Starts a job whose failure is a dialog. */
  public <T> void start(String title, Jobs.Work<T> work, Consumer<T> finished) {
    jobs.start(title, work, finished, problem -> error(title + " failed", problem));
  }

  public void error(String title, Throwable problem) {
    Dialogs.error(parent, title, problem);
  }

  /** A button that starts a job, enabled while none runs and a condition holds. */
  public JButton starter(String text, String tip, BooleanSupplier possible, Runnable action) {
    JButton button = Widgets.button(text, tip, action);
    watch(() -> button.setEnabled(!jobs.isBusy() && possible.getAsBoolean()));
    return button;
  }

  /** Calls a listener now, and whenever anything here changes. */
  public void watch(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
