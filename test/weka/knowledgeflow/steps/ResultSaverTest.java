package weka.knowledgeflow.steps;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import emg.testing.Apart;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.WekaException;
import weka.knowledgeflow.Data;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.FlowRunner;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.StepManagerImpl;

public class ResultSaverTest implements Apart {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** Is not busy when Weka first looks, as a step is that has yet to be given its thread. */
  private static final class Late extends BaseStep {
    private static final long serialVersionUID = 1L;
    private final String text;

    Late(String text) {
      this.text = text;
    }

    @Override
    public void stepInit() {}

    @Override
    public void start() throws WekaException {
      try {
        Thread.sleep(1000);
      } catch (InterruptedException e) {
        throw new WekaException(e);
      }
      if (text != null) {
        getStepManager().outputData(new Data(StepManager.CON_TEXT, text));
      }
    }

    @Override
    public List<String> getIncomingConnectionTypes() {
      return List.of();
    }

    @Override
    public List<String> getOutgoingConnectionTypes() {
      return List.of(StepManager.CON_TEXT);
    }
  }

  private File run(String text) throws Exception {
    ResultSaver saver = new ResultSaver();
    saver.setFile(folder.newFile());
    StepManagerImpl first = new StepManagerImpl(new Late(text));
    StepManagerImpl last = new StepManagerImpl(saver);
    Flow flow = new Flow();
    flow.addAll(List.of(first, last));
    flow.connectSteps(first, last, StepManager.CON_TEXT);
    FlowRunner runner = new FlowRunner();
    CountDownLatch ended = new CountDownLatch(1);
    runner.addExecutionFinishedCallback(ended::countDown);
    runner.setFlow(flow);
    runner.runParallel();
    ended.await();
    return saver.getFile();
  }

  @Test(timeout = 60_000)
  public void flowOutlastsAMomentInWhichNoStepIsBusy() throws Exception {
    assertEquals("result", Files.readString(run("result").toPath()));
  }

  @Test(timeout = 60_000)
  public void flowEndsThoughNoTextComes() throws Exception {
    assertFalse(run(null).exists());
  }
}
