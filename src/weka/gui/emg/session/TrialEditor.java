package weka.gui.emg.session;

import emg.Text;
import emg.Warnings;
import java.awt.event.ActionListener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.gui.ViewerDialog;
import weka.gui.emg.widget.Widgets;
import weka.gui.explorer.PreprocessPanel;

/**
 * Lets Edit in Preprocess open a trial table. Weka's viewer would lay out every sample as HTML, for
 * minutes, so it is given a short name in place of each signal.
 */
public final class TrialEditor {
  private static final String EDIT = "Edit...";

  private final Instances table;

  /** The relational attributes, by the names that stand for their values. */
  private final Map<List<String>, Attribute> signals = new HashMap<>();

  TrialEditor(Instances table) {
    this.table = table;
  }

  /** Takes over the button and the menu item. Any other table still goes to Weka's own code. */
  public static void install(PreprocessPanel preprocess) {
    Stream.concat(
            Stream.of(preprocess),
            preprocess.getMenus().stream().flatMap(menu -> Stream.of(menu.getMenuComponents())))
        .flatMap(part -> Widgets.within(part, AbstractButton.class))
        .filter(button -> EDIT.equals(button.getText()))
        .forEach(
            button -> {
              List<ActionListener> own = List.of(button.getActionListeners());
              own.forEach(button::removeActionListener);
              button.addActionListener(
                  event -> {
                    if (TrialTable.matches(preprocess.getInstances())) {
                      edit(preprocess);
                    } else {
                      own.forEach(listener -> listener.actionPerformed(event));
                    }
                  });
            });
  }

  /** The table with names in place of its signals. */
  Instances light() {
    return converted(
        table,
        attribute -> {
          if (!attribute.isRelationValued()) {
            return attribute;
          }
          List<String> names =
              IntStream.range(0, attribute.numValues())
                  .mapToObj(
                      v ->
                          Text.format(
                              "%s (%s %d)",
                              Text.count(attribute.relation(v).size(), "sample"),
                              attribute.name(),
                              v + 1))
                  .toList();
          signals.put(names, attribute);
          return new Attribute(attribute.name(), names);
        });
  }

  /** An edited light table, with the signals back in place of their names. */
  Instances restored(Instances edited) {
    return converted(
        edited,
        attribute ->
            attribute.isNominal()
                ? signals
                    .getOrDefault(
                        IntStream.range(0, attribute.numValues())
                            .mapToObj(attribute::value)
                            .toList(),
                        attribute)
                    .copy(attribute.name())
                : attribute);
  }

  /** A signal and its name have the same index, so the rows need no change. */
  private static Instances converted(Instances from, UnaryOperator<Attribute> change) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int j = 0; j < from.numAttributes(); j++) {
      attributes.add((Attribute) change.apply(from.attribute(j)).copy());
    }
    Instances to = new Instances(from.relationName(), attributes, from.size());
    to.setClassIndex(from.classIndex());
    from.forEach(row -> to.add(new DenseInstance(row.weight(), row.toDoubleArray())));
    return to;
  }

  private static void edit(PreprocessPanel preprocess) {
    TrialEditor editor = new TrialEditor(preprocess.getInstances());
    ViewerDialog dialog = new ViewerDialog(null);
    dialog.setSize(1000, 600);
    dialog.setLocationRelativeTo(preprocess);
    if (dialog.showDialog(editor.light()) == ViewerDialog.APPROVE_OPTION) {
      try {
        preprocess.addUndoPoint();
      } catch (Exception e) {
        Warnings.warn("Undo will not bring back the table that Preprocess had: " + e.getMessage());
      }
      preprocess.setInstances(editor.restored(dialog.getInstances()));
    }
  }
}
