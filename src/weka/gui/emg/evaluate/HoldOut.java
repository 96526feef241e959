package weka.gui.emg.evaluate;

import emg.evaluation.DefaultSplits;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.signal.Trial;
import emg.signal.TrialId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import weka.emg.Ids;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.Widgets;

/** The choice of what an evaluation holds out. */
final class HoldOut {
  private static final List<String> USUAL_IDS =
      List.of(Ids.REPETITION, Ids.SUBJECT, Ids.SESSION, Ids.TRIAL);
  private static final List<Integer> FOLDS = List.of(SplitRule.LEAVE_ONE_OUT, 2, 3, 4, 5, 6, 10);

  private final Session session;
  private final BooleanSupplier isOfOneSubject;
  private final JComboBox<String> grouping;
  private final JComboBox<String> folds;
  private final JCheckBox perSubject = new JCheckBox("A model for each subject", true);

  /** What each item of the grouping stands for. */
  private final List<String> ids = new ArrayList<>(USUAL_IDS);

  /** Whether the user has chosen, and the default split is no longer followed. */
  private boolean isChosen;

  HoldOut(Session session, BooleanSupplier isOfOneSubject) {
    this.isOfOneSubject = isOfOneSubject;
    this.session = session;
    grouping =
        Widgets.choice(
            "Hold out",
            "What is never in both the training and the test rows",
            USUAL_IDS.stream().map(id -> id + "s").toList());
    folds =
        Widgets.choice(
            "Folds",
            "Into how many parts the groups are dealt",
            FOLDS.stream()
                .map(n -> n == SplitRule.LEAVE_ONE_OUT ? "one at a time" : "in " + n + " folds")
                .toList());
    perSubject.setToolTipText("Trains and tests each subject alone, instead of pooling them");
    grouping.addActionListener(event -> refresh());
    List.of(grouping, folds).forEach(box -> box.addItemListener(event -> isChosen = true));
    session.onOpen(this::suit);
    session.watch(this::offerIds);
    session.watch(this::refresh);
  }

  /** Offers a model for each subject only where that is a choice. */
  void refresh() {
    perSubject.setVisible(!id().equals(Ids.SUBJECT) && !isOfOneSubject.getAsBoolean());
  }

  JComponent component() {
    return Widgets.row(grouping, folds, perSubject);
  }

  /** What is held out, in words. */
  String groups() {
    return Widgets.chosen(grouping);
  }

  SplitRule rule() {
    return new SplitRule(
        Grouping.TRIAL,
        FOLDS.get(folds.getSelectedIndex()),
        List.of(),
        0,
        !id().equals(Ids.SUBJECT) && (perSubject.isSelected() || isOfOneSubject.getAsBoolean()),
        1,
        1,
        id(),
        List.of());
  }

  private String id() {
    return ids.get(grouping.getSelectedIndex());
  }

  /** Takes the default split of new recordings, unless the user chose one that they allow. */
  private void suit(OpenTrials opened) {
    List<TrialId> trials =
        opened.set().trials().stream()
            .filter(trial -> trial.movement() != null || trial.targets() != null)
            .map(Trial::id)
            .toList();
    if (isChosen && trials.stream().map(trial -> trial.get(id())).distinct().count() > 1) {
      return;
    }
    SplitRule usual =
        DefaultSplits.of(trials).rules().values().stream()
            .findFirst()
            .orElse(DefaultSplits.withinSubjects(2));
    grouping.setSelectedIndex(ids.indexOf(usual.unit()));
    folds.setSelectedIndex(FOLDS.indexOf(usual.folds()));
    isChosen = false;
  }

  /** Offers the further ids of the recordings and of the table. */
  private void offerIds() {
    Set<String> further =
        new LinkedHashSet<>(
            session.recordings() == null ? List.of() : session.recordings().set().furtherIds());
    further.addAll(
        session.groupedTable() == null ? List.of() : Ids.further(session.groupedTable()));
    for (int i = ids.size() - 1; i >= USUAL_IDS.size(); i--) {
      if (!further.remove(ids.get(i))) {
        grouping.removeItemAt(i);
        ids.remove(i);
      }
    }
    for (String id : further) {
      ids.add(id);
      grouping.addItem("each " + id);
    }
  }
}
