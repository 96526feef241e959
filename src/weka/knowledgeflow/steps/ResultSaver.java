package weka.knowledgeflow.steps;

import emg.EmgException;
import emg.io.FileUris;
import emg.io.WholeFile;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import weka.core.OptionMetadata;
import weka.core.WekaException;
import weka.gui.FilePropertyMetadata;
import weka.gui.knowledgeflow.KFGUIConsts;
import weka.knowledgeflow.BaseExecutionEnvironment;
import weka.knowledgeflow.Data;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.StepManager;

/** Saves a text so that the file is this run's whole result, or absent. */
@KFStep(
    name = "ResultSaver",
    category = "DataSinks",
    toolTipText = "Saves a result as text, and leaves no earlier result after a failure",
    iconPath = KFGUIConsts.BASE_ICON_PATH + "DefaultText.gif")
public class ResultSaver extends BaseStep {
  private static final long serialVersionUID = 1L;

  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);
  private static final int IDLE_LOOKS = 30;

  private File file = new File("");

  @Override
  public String globalInfo() {
    return "Saves the text that it receives in UTF-8, whole or not at all. It removes the file when"
        + " the flow starts, so that after a failure no earlier result passes for the new one.";
  }

  @Override
  public void stepInit() throws WekaException {
    try {
      WholeFile.clear(path());
    } catch (EmgException | InvalidPathException e) {
      throw new WekaException(getName() + ": " + e.getMessage());
    }
    if (getStepManager().numIncomingConnections() > 0
        && getStepManager().getExecutionEnvironment() instanceof BaseExecutionEnvironment running) {
      getStepManager().processing();
      Thread watch = new Thread(() -> stayBusy(running.getFlowExecutor().getFlow()), "emg-flow");
      watch.setDaemon(true);
      watch.start();
    }
  }

  /**
   * Weka ends a flow, without a word, whenever it happens to look while one step has finished and
   * the next has not begun. So this step is busy until it has saved, or the others stay idle.
   */
  private void stayBusy(Flow flow) {
    int idle = 0;
    while (idle < IDLE_LOOKS && getStepManager().isStepBusy() && !isStopRequested()) {
      LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
      boolean isWorking =
          flow.getSteps().stream()
              .anyMatch(
                  step -> step.isStepBusy() && !(step.getManagedStep() instanceof ResultSaver));
      idle = isWorking ? 0 : idle + 1;
    }
    synchronized (this) {
      getStepManager().interrupted();
    }
  }

  @Override
  public synchronized void processIncoming(Data data) throws WekaException {
    getStepManager().processing();
    try {
      WholeFile.write(path(), data.<String>getPrimaryPayload());
    } catch (EmgException e) {
      throw new WekaException(e.in(getName()).getMessage());
    }
    getStepManager().finished();
  }

  private Path path() {
    if (file.getPath().isBlank()) {
      throw new EmgException("no file is chosen. Double-click the step and choose one.");
    }
    return Path.of(environmentSubstitute(file.getPath()));
  }

  @Override
  public List<String> getIncomingConnectionTypes() {
    return List.of(StepManager.CON_TEXT);
  }

  @Override
  public List<String> getOutgoingConnectionTypes() {
    return List.of();
  }

  public File getFile() {
    return file;
  }

  @OptionMetadata(
      displayName = "file",
      description = "The file for the text. Each run replaces it.",
      displayOrder = 0)
  @FilePropertyMetadata(fileChooserDialogType = KFGUIConsts.SAVE_DIALOG, directoriesOnly = false)
  public void setFile(File file) {
    this.file = FileUris.decoded(file);
  }
}
