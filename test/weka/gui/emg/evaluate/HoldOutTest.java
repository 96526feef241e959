package weka.gui.emg.evaluate;

import static org.junit.Assert.assertEquals;

import emg.signal.TrialSet;
import emg.signal.simulate.Simulation;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.junit.Test;
import weka.datagenerators.classifiers.classification.EmgSimulator;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Jobs;

public class HoldOutTest {
  private final Session session = new Session(new JPanel(), new Jobs(null));
  private final HoldOut holdOut = new HoldOut(session, () -> false);

  @Test
  public void subjectsStayHeldOutOnlyWhileThereAreSeveral() throws Exception {
    choose("subjects");
    open(2);
    assertEquals("subjects", holdOut.groups());
    open(1);
    assertEquals("repetitions", holdOut.groups());
  }

  @Test
  public void oneSessionIsNotHeldOut() throws Exception {
    choose("sessions");
    open(2);
    assertEquals("repetitions", holdOut.groups());
  }

  @Test
  public void itStartsOnTheDefaultSplitOfTheRecordings() {
    TrialSet set = new Simulation(1, 2, 12, 1, 1000, 50, 1).trials();
    session.open(new OpenTrials("simulated", null, set, List.of()));
    assertEquals("10-fold cross-validation over whole repetitions", holdOut.rule().division());
  }

  private void choose(String groups) {
    ((JComboBox<?>) holdOut.component().getComponent(0)).setSelectedItem(groups);
    assertEquals(groups, holdOut.groups());
  }

  private void open(int subjects) throws Exception {
    EmgSimulator simulator = Tables.with(new EmgSimulator(), "-length 100ms -subjects " + subjects);
    simulator.setDatasetFormat(simulator.defineDataFormat());
    TrialSet set = TrialTable.read(simulator.generateExamples());
    session.open(new OpenTrials("simulated", null, set, List.of()));
  }
}
