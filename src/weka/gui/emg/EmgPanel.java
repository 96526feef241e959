package weka.gui.emg;

import java.awt.BorderLayout;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.event.WindowListener;
import javax.swing.SwingUtilities;
import weka.core.Instances;
import weka.gui.AbstractPerspective;
import weka.gui.PerspectiveInfo;
import weka.gui.emg.tabs.SummaryFirst;
import weka.gui.emg.tabs.TablesWithIds;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/**
 * The EMG tab of the Explorer and perspective of the Workbench: plots of the signals, feature
 * tables for the other tabs, evaluation by repetition or subject, and the studies.
 */
@PerspectiveInfo(
    ID = "weka.gui.emg.emgpanel",
    title = "EMG",
    toolTipText = "Look at EMG recordings, extract features and evaluate by repetition or subject",
    iconPath = "")
public final class EmgPanel extends AbstractPerspective
    implements Explorer.ExplorerPanel, Explorer.LogHandler {
  private static final long serialVersionUID = 1L;

  private final transient Pages pages = new Pages(this::log);
  private final transient WindowListener stopper =
      new WindowAdapter() {
        @Override
        public void windowClosed(WindowEvent event) {
          pages.session().jobs().stop();
        }
      };
  private final transient TablesWithIds tabs = new TablesWithIds();
  private Explorer explorer;

  public EmgPanel() {
    m_perspectiveIcon = new EmgIcon();
    setLayout(new BorderLayout());
    add(pages.component());
  }

  @Override
  public void setExplorer(Explorer explorer) {
    this.explorer = explorer;
    pages.session().connect(explorer.getPreprocessPanel());
    SummaryFirst.install(explorer.getPanels());
    tabs.install(explorer.getPanels());
  }

  @Override
  public Explorer getExplorer() {
    return explorer;
  }

  @Override
  public String getTabTitle() {
    return getPerspectiveTitle();
  }

  @Override
  public String getTabTitleToolTip() {
    return getPerspectiveTipText();
  }

  @Override
  public void instantiationComplete() {
    if (getMainApplication().getMainPerspective() instanceof PreprocessPanel preprocess) {
      pages.session().connect(preprocess);
    }
    SummaryFirst.install(getMainApplication().getPerspectiveManager().getLoadedPerspectives());
    tabs.install(getMainApplication().getPerspectiveManager().getLoadedPerspectives());
  }

  @Override
  public boolean acceptsInstances() {
    return true;
  }

  @Override
  public void setInstances(Instances table) {
    pages.receive(table);
    tabs.receive(table);
  }

  @Override
  public boolean requiresLog() {
    return true;
  }

  /** Work ends with the window. A change of perspective leaves the window, and the work, alone. */
  @Override
  public void addNotify() {
    super.addNotify();
    Window window = SwingUtilities.getWindowAncestor(this);
    window.removeWindowListener(stopper);
    window.addWindowListener(stopper);
  }

  private void log(String message) {
    if (m_log != null) {
      m_log.logMessage(message);
    }
  }
}
