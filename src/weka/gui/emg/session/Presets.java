package weka.gui.emg.session;

import emg.EmgException;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import weka.emg.study.Studies;
import weka.emg.study.design.Study;
import weka.emg.study.papers.Recommended;
import weka.emg.study.papers.Records;
import weka.gui.emg.widget.Widgets;

/** The choice of a study's pipeline, which several pages may show. */
public final class Presets {
  private static final String OWN = "None: own settings";

  /** The features of the best pipeline grow with the square of the channels. */
  private static final int MANY_CHANNELS = 32;

  private final Session session;
  private final PipelineFields fields;
  private final JComboBox<String> choice = Widgets.choice(null, null, List.of(OWN));
  private boolean isFollowing;

  /** Whether the user has chosen a preset or changed a field. */
  private boolean isTouched;

  public Presets(Session session, PipelineFields fields) {
    this.session = session;
    this.fields = fields;
    Studies.ALL.forEach(study -> choice.addItem(study.title()));
    choice.addActionListener(
        event -> {
          isTouched = true;
          follow();
        });
    session.onOpen(this::suit);
    fields.onChange(
        () -> {
          if (!isFollowing) {
            choice.setSelectedIndex(0);
          }
        });
  }

  /** A new list, which stays in step with the others. */
  public JComboBox<String> view() {
    JComboBox<String> view =
        Widgets.choice("Preset", "Sets the filters and the classifier as a study does", List.of());
    view.setModel(choice.getModel());
    session.watch(() -> view.setEnabled(session.recordings() != null));
    return view;
  }

  /** The title of the preset that the fields hold unchanged. */
  public Optional<String> title() {
    return Optional.of(Widgets.chosen(choice)).filter(title -> !title.equals(OWN));
  }

  /** Starts on the best pipeline of windows, which can follow a recording. */
  private void suit(OpenTrials opened) {
    if (isTouched) {
      follow();
    } else {
      Study best =
          opened.set().channels().size() > MANY_CHANNELS ? new Recommended() : new Records();
      choice.setSelectedItem(best.title());
      isTouched = false;
    }
  }

  /** A preset depends on the recordings, whose rate decides its cut-offs and decimation. */
  private void follow() {
    if (choice.getSelectedIndex() == 0) {
      return;
    }
    isFollowing = true;
    try {
      fields.follow(
          Studies.ALL.get(choice.getSelectedIndex() - 1).preset(session.recordings().set()));
    } catch (EmgException e) {
      choice.setSelectedIndex(0);
      session.error("This preset does not suit the recordings", e);
    } finally {
      isFollowing = false;
    }
  }
}
