package weka.gui.emg.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import weka.core.Instances;
import weka.emg.Ids;
import weka.emg.Provenance;
import weka.emg.TrialTable;
import weka.emg.evaluation.GroupedTable;
import weka.gui.explorer.AttributeSelectionPanel;
import weka.gui.explorer.ClassifierPanel;
import weka.gui.explorer.ClustererPanel;
import weka.gui.explorer.Explorer;

/**
 * Makes Weka's own tabs work on a feature table with ids. They get it without the ids, which their
 * schemes would refuse, and the Classify tab holds out whole trials by them.
 */
public final class TablesWithIds {
  private final List<Explorer.ExplorerPanel> panels = new ArrayList<>();
  private final List<GroupedClassify> classifiers = new ArrayList<>();

  /** Takes those among a window's tabs that learn. */
  public void install(List<?> tabs) {
    for (Object tab : tabs) {
      if (tab instanceof ClassifierPanel panel) {
        classifiers.add(new GroupedClassify(panel));
      }
      if (tab instanceof ClassifierPanel
          || tab instanceof ClustererPanel
          || tab instanceof AttributeSelectionPanel) {
        panels.add((Explorer.ExplorerPanel) tab);
      }
    }
  }

  /** Hears of the table that all tabs are being given. */
  public void receive(Instances table) {
    classifiers.forEach(each -> each.receive(table));
    boolean isOurs = Provenance.isOfWindows(table) || Provenance.isOfWholeTrials(table);
    if (isOurs && table.attribute(Ids.TRIAL) != null && !TrialTable.matches(table)) {
      Instances plain = GroupedTable.of(table).rows(IntStream.range(0, table.size()).toArray());
      plain.setRelationName(table.relationName());
      plain.setClassIndex(table.classIndex() < 0 ? -1 : plain.classIndex());
      // Later, since some tabs may yet be given the table itself.
      SwingUtilities.invokeLater(() -> panels.forEach(panel -> panel.setInstances(plain)));
    }
  }
}
