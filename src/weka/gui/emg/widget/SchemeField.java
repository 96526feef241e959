package weka.gui.emg.widget;

import java.awt.Window;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.function.Predicate;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import weka.core.PluginManager;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.GenericObjectEditor;
import weka.gui.HierarchyPropertyParser;
import weka.gui.PropertyDialog;
import weka.gui.PropertyPanel;

/** A filter or classifier, chosen and set up with Weka's own editor. Several pages may show it. */
public final class SchemeField<T> {
  private final Class<T> type;
  private final Editor editor;
  private final List<Runnable> listeners = new ArrayList<>();
  private String commandLine;

  /** Offers the classes of a type that Weka knows and whose names pass a test. */
  public SchemeField(Class<T> type, T initial, Predicate<String> offered) {
    this.type = type;
    editor = new Editor(type, offered);
    editor.setClassType(type);
    editor.setValue(initial);
    commandLine = Utils.toCommandLine(initial);

    editor.addPropertyChangeListener(event -> edited());
  }

  /** A test that passes the names of this package's filters of one kind. */
  public static Predicate<String> filtersOfKind(Class<?> kind) {
    return name -> {
      try {
        return name.startsWith(kind.getPackageName() + ".")
            && kind.isAssignableFrom(WekaPackageClassLoaderManager.forName(name));
      } catch (ClassNotFoundException e) {
        return false;
      }
    };
  }

  /** A copy of the scheme, which a job may keep. */
  public T get() {
    return type.cast(editor.getValue());
  }

  public void set(T scheme) {
    editor.setValue(scheme);
  }

  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** A new view: a Choose button, the scheme with its options, and a button to edit them. */
  public JComponent view(String name) {
    PropertyPanel text =
        new PropertyPanel(editor, true) {
          private static final long serialVersionUID = 1L;

          @Override
          public void showPropertyDialog() {
            edit(this, name);
          }
        };
    Widgets.named(text, name, text.getToolTipText());
    JButton options = Widgets.button("Options…", "Shows every option", text::showPropertyDialog);
    JButton choose = new JButton("Choose");
    choose.addActionListener(
        event -> editor.getChooseClassPopupMenu().show(choose, 0, choose.getHeight()));
    return Widgets.between(choose, text, options);
  }

  /** The editor has one form, so it moves to a new dialog instead of staying in one view's. */
  private void edit(JComponent view, String title) {
    Window before = SwingUtilities.getWindowAncestor(editor.getCustomEditor());
    if (before != null) {
      before.dispose();
    }
    // Cancel goes back to the value that was set before the last.
    set(get());
    PropertyDialog dialog = new PropertyDialog(PropertyDialog.getParentFrame(view), editor, -1, -1);
    dialog.setTitle(title);
    dialog.setVisible(true);
  }

  /** The editor also reports a change when its dialog only opens. */
  private void edited() {
    String before = commandLine;
    commandLine = Utils.toCommandLine(get());
    if (!commandLine.equals(before)) {
      listeners.forEach(Runnable::run);
    }
  }

  private static final class Editor extends GenericObjectEditor {
    private final Class<?> type;
    private final Predicate<String> offered;

    Editor(Class<?> type, Predicate<String> offered) {
      this.type = type;
      this.offered = offered;
    }

    @Override
    protected Hashtable<String, HierarchyPropertyParser> getClassesFromProperties() {
      Hashtable<String, HierarchyPropertyParser> trees = new Hashtable<>();
      for (String name : PluginManager.getPluginNamesOfTypeList(type.getName())) {
        if (offered.test(name)) {
          trees
              .computeIfAbsent(getRootFromClass(name, "."), root -> new HierarchyPropertyParser())
              .add(name);
        }
      }
      return trees;
    }
  }
}
