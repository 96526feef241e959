package weka.gui.emg.compare;

import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import weka.core.Utils;
import weka.experiment.Experiment;
import weka.gui.experiment.Experimenter;
import weka.gui.knowledgeflow.KnowledgeFlowApp;
import weka.gui.knowledgeflow.MainKFPerspective;

/** Opens Weka's own windows on a comparison. Closing one leaves the others running. */
final class WekaWindows {
  private static final int WIDTH = 1180;
  private static final int HEIGHT = 740;

  private WekaWindows() {}

  /** In the advanced mode, since the simple one would offer to replace the result producer. */
  static void experimenter(Component parent, Experiment experiment) {
    Loaded experimenter = new Loaded();
    show(
        Utils.getWekaJFrame("Weka Experiment Environment", parent),
        experimenter,
        experimenter::terminate);
    experimenter.load(experiment);
  }

  static void knowledgeFlow(Component parent, Path flow) {
    KnowledgeFlowApp app = new KnowledgeFlowApp();
    MainKFPerspective main = (MainKFPerspective) app.getMainPerspective();
    JFrame frame = Utils.getWekaJFrame("Weka KnowledgeFlow Environment", parent);
    app.showMenuBar(frame);
    show(
        frame,
        app,
        () -> {
          main.closeAllTabs();
          app.terminate();
        });
    main.loadLayout(flow.toFile(), false);
  }

  private static void show(JFrame frame, JComponent content, Runnable closing) {
    frame.add(content);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            closing.run();
          }
        });
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height));
    frame.setLocationByPlatform(true);
    frame.setVisible(true);
  }

  /** Only a subclass can reach the Setup tab. */
  private static final class Loaded extends Experimenter {
    private static final long serialVersionUID = 1L;

    void load(Experiment experiment) {
      m_SetupPanel.switchToAdvanced(experiment);
      m_RunPanel.setExperiment(experiment);
      m_TabbedPane.setEnabledAt(m_TabbedPane.indexOfComponent(m_RunPanel), true);
    }
  }
}
