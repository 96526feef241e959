package weka.gui.emg.evaluate;

import emg.EmgException;
import java.awt.CardLayout;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import weka.classifiers.Classifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.Instances;
import weka.emg.pipeline.Pipeline;
import weka.filters.emg.FeatureFilter;
import weka.gui.emg.session.PipelineFields;
import weka.gui.emg.session.Presets;
import weka.gui.emg.session.SavedModel;
import weka.gui.emg.session.Session;
import weka.gui.emg.widget.SchemeField;
import weka.gui.emg.widget.Widgets;

/**
 * Evaluates any classifier or regressor with whole repetitions, sessions, subjects or trials held
 * out.
 */
public final class EvaluatePage {
  private static final String CLASSIFIER = "Classifier";
  private static final String REGRESSOR = "Regressor";

  private final Session session;
  private final PipelineFields fields;
  private final Presets presets;
  private final ModelSaver saver;
  private final JButton save =
      Widgets.button(
          "Save model…",
          "Trains the selected evaluation's pipeline on all its trials, for the Apply page",
          this::save);
  private final JLabel outcome = Widgets.named(Widgets.literal(new JLabel()), "Saved", null);
  private final ResultsView results =
      new ResultsView(Widgets.between(save, outcome, null), this::offerSaving);
  private final JRadioButton fromRecordings = new JRadioButton("", true);
  private final JRadioButton fromTable = new JRadioButton("the table in Preprocess");
  private final JCheckBox rest = new JCheckBox("With rest", true);
  private final JLabel goalLabel = new JLabel("Predict");
  private final JComboBox<String> goal =
      Widgets.choice(
          "Predict",
          "The recordings have targets, such as joint angles or force",
          List.of("the movement", "the targets"));
  private final JLabel presetLabel = new JLabel("Preset");
  private final JComboBox<String> preset;
  private final JLabel learnerLabel = new JLabel();
  private final SchemeField<Classifier> regressor =
      new SchemeField<>(Classifier.class, new WindowedRegressor(), name -> true);
  private final CardLayout learnerCards = new CardLayout();
  private final JPanel learners = new JPanel(learnerCards);
  private final HoldOut holdOut;
  private final JPanel page;
  private boolean mayHaveRest;

  public EvaluatePage(
      Session session, PipelineFields fields, Presets presets, Consumer<SavedModel> saved) {
    this.presets = presets;
    preset = presets.view();
    saver = new ModelSaver(session, saved.andThen(this::tell));
    outcome.setFont(Widgets.plainFont());
    this.session = session;
    this.fields = fields;
    ButtonGroup sources = new ButtonGroup();
    List.of(fromRecordings, fromTable).forEach(sources::add);
    fromRecordings.setToolTipText("The open recordings, prepared as the Features page says");
    fromTable.setToolTipText("Needs a feature table that was made with keepIds");
    rest.setToolTipText(
        "Also learns the pauses that are labelled as rest, which a model needs to follow a"
            + " recording");
    holdOut = new HoldOut(session, this::isOfOneSubject);
    List.of(fromRecordings, fromTable)
        .forEach(source -> source.addItemListener(event -> refresh()));
    JButton start =
        session.starter(
            "Evaluate",
            "Trains and tests the pipeline. It needs recordings, or a feature table with ids",
            () -> session.recordings() != null || session.groupedTable() != null,
            this::evaluate);
    learners.add(fields.classifier().view(CLASSIFIER), CLASSIFIER);
    learners.add(regressor.view(REGRESSOR), REGRESSOR);
    JPanel goals = Widgets.row(goal);
    JPanel form =
        Widgets.form(
            goalLabel,
            goals,
            presetLabel,
            preset,
            "Learn from",
            Widgets.row(fromRecordings, fromTable),
            learnerLabel,
            learners,
            "Hold out",
            Widgets.between(
                null, holdOut.component(), Widgets.row(rest, Widgets.prominent(start))));
    page = Widgets.padded(Widgets.stack(form, results.component(), null));
    session.watch(this::offerSources);
    session.watch(this::offerSaving);
    fields.onChange(this::nameSource);
    regressor.onChange(this::nameSource);
    goal.addActionListener(event -> showGoal());
    Consumer<Boolean> offerTargets =
        hasTargets -> {
          List.of(goalLabel, goals).forEach(part -> part.setVisible(hasTargets));
          goal.setSelectedIndex(hasTargets ? 1 : 0);
        };
    session.onOpen(
        opened -> {
          mayHaveRest = opened.mayHaveRest();
          offerTargets.accept(!opened.set().targets().isEmpty());
        });
    offerTargets.accept(false);
  }

  public JComponent component() {
    return page;
  }

  private void offerSaving() {
    save.setEnabled(!session.jobs().isBusy() && results.selected().isPresent());
  }

  private void save() {
    EvaluationRequest asked = results.selected().orElseThrow().request();
    if (asked.recordings() != null) {
      saver.save(page, asked.pipeline(), asked.recordings(), asked.rule().perSubject());
    } else {
      session.error(
          "This pipeline cannot be saved",
          new EmgException(
              "A table of features does not say how they were made, so its model could not take a"
                  + " recording. Open the recordings here, set the filters on the Features page,"
                  + " and evaluate again."));
    }
  }

  private void tell(SavedModel model) {
    outcome.setText("Saved " + model.file().getName() + " for Apply");
    outcome.setToolTipText("The Apply page now has " + model.file());
  }

  private void offerSources() {
    fromRecordings.setEnabled(session.recordings() != null);
    fromTable.setEnabled(session.groupedTable() != null && !estimates());
    if (fromRecordings.isEnabled() != fromTable.isEnabled()) {
      (fromTable.isEnabled() ? fromTable : fromRecordings).setSelected(true);
    }
    refresh();
  }

  private void refresh() {
    holdOut.refresh();
    rest.setVisible(mayHaveRest && fromRecordings.isSelected() && !estimates());
  }

  private boolean isOfOneSubject() {
    return fromRecordings.isSelected()
        && session.recordings() != null
        && session.recordings().subjects().size() < 2;
  }

  private boolean estimates() {
    return goal.getSelectedIndex() == 1;
  }

  private void showGoal() {
    List.of(presetLabel, preset).forEach(part -> part.setVisible(!estimates()));
    learnerLabel.setText(estimates() ? REGRESSOR : CLASSIFIER);
    learnerCards.show(learners, learnerLabel.getText());
    offerSources();
    nameSource();
  }

  private Classifier learner() {
    return estimates() ? regressor.get() : fields.classifier().get();
  }

  private void nameSource() {
    Pipeline steps = fields.before(learner());
    String names =
        steps.steps().stream()
            .map(step -> step.getClass().getSimpleName())
            .collect(Collectors.joining(", "));
    String window = ((FeatureFilter) fields.features().get()).getWindow();
    fromRecordings.setText(
        steps.steps().stream().noneMatch(FeatureFilter.class::isInstance)
            ? "the trials (this "
                + learnerLabel.getText().toLowerCase(Locale.ROOT)
                + " extracts features)"
            : names
                + (window.isBlank() ? " of whole trials" : " of " + window + " windows")
                + " (Features page)");
  }

  private void evaluate() {
    boolean ofTable = fromTable.isSelected();
    Classifier learner = learner();
    Pipeline steps = ofTable ? Pipeline.of() : fields.before(learner);
    Pipeline pipeline = estimates() ? steps.estimating(learner) : steps.classifying(learner);
    EvaluationRequest request =
        new EvaluationRequest(
            pipeline,
            holdOut.rule(),
            ofTable ? null : session.recordings(),
            ofTable ? new Instances(session.groupedTable()) : null,
            presets.title().filter(any -> !ofTable && !estimates()).orElseGet(pipeline::toString),
            holdOut.groups());
    outcome.setText("");
    boolean withRest =
        rest.isVisible() && rest.isSelected() && pipeline.opened().windows().isPresent();
    session.start(
        "Evaluating",
        progress -> (withRest ? request.withRest() : request).answer(progress),
        results::add);
  }
}
