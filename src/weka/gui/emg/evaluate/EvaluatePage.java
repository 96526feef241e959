package weka.gui.emg.evaluate;

import emg.EmgException;
import emg.Text;
import emg.evaluation.SplitRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import weka.classifiers.Classifier;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.emg.TrialFilter;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.PipelineFields;
import weka.gui.emg.session.Presets;
import weka.gui.emg.session.SavedModel;
import weka.gui.emg.session.Session;
import weka.gui.emg.session.TabPipeline;
import weka.gui.emg.widget.Jobs;
import weka.gui.emg.widget.SchemeNames;
import weka.gui.emg.widget.Widgets;

/** Evaluates any classifier with whole repetitions, sessions, subjects or trials held out. */
public final class EvaluatePage {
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
  private final HoldOut holdOut;
  private final JPanel page;

  public EvaluatePage(
      Session session, PipelineFields fields, Presets presets, Consumer<SavedModel> saved) {
    this.presets = presets;
    saver = new ModelSaver(session, saved.andThen(this::tell));
    outcome.setFont(Widgets.plainFont());
    this.session = session;
    this.fields = fields;
    ButtonGroup sources = new ButtonGroup();
    List.of(fromRecordings, fromTable).forEach(sources::add);
    fromRecordings.setToolTipText("The open recordings, prepared as the Features page says");
    fromTable.setToolTipText("Needs a feature table that was made with keepIds");
    holdOut = new HoldOut(session, "", this::isOfOneSubject);
    List.of(fromRecordings, fromTable)
        .forEach(source -> source.addItemListener(event -> holdOut.refresh()));
    JButton start =
        session.starter(
            "Evaluate",
            "Trains and tests the classifier. It needs recordings, or a feature table with ids",
            () -> session.recordings() != null || session.groupedTable() != null,
            this::evaluate);
    JPanel form =
        Widgets.form(
            "Preset",
            presets.view(),
            "Learn from",
            Widgets.row(fromRecordings, fromTable),
            "Classifier",
            fields.classifier().view("Classifier"),
            "Hold out",
            Widgets.between(null, holdOut.component(), Widgets.prominent(start)));
    page = Widgets.padded(Widgets.stack(form, results.component(), null));
    session.watch(this::offerSources);
    session.watch(this::offerSaving);
    fields.onChange(this::nameSource);
    nameSource();
  }

  public JComponent component() {
    return page;
  }

  private void offerSaving() {
    save.setEnabled(!session.jobs().isBusy() && results.selected().isPresent());
  }

  private void save() {
    ResultsView.Result result = results.selected().orElseThrow();
    result
        .recipe()
        .ifPresentOrElse(
            recipe -> saver.save(page, recipe, result.rule().perSubject()),
            () ->
                session.error(
                    "This pipeline cannot be saved",
                    new EmgException(
                        "A table of features does not say how they were made, so its model could"
                            + " not take a recording. Open the recordings here, set the filters on"
                            + " the Features page, and evaluate again.")));
  }

  private void tell(SavedModel model) {
    outcome.setText("Saved " + model.file().getName() + " for Apply");
    outcome.setToolTipText("The Apply page now has " + model.file());
  }

  private void offerSources() {
    fromRecordings.setEnabled(session.recordings() != null);
    fromTable.setEnabled(session.groupedTable() != null);
    if (fromRecordings.isEnabled() != fromTable.isEnabled()) {
      (fromTable.isEnabled() ? fromTable : fromRecordings).setSelected(true);
    }
    holdOut.refresh();
  }

  private boolean isOfOneSubject() {
    return fromRecordings.isSelected()
        && session.recordings() != null
        && session.recordings().subjects().size() < 2;
  }

  private void nameSource() {
    fromRecordings.setText(
        takesTrials(fields.classifier().get())
            ? "the trials (this classifier extracts features)"
            : fields.pipeline().name() + rowsOf(fields.pipeline()) + " (Features page)");
  }

  private static String rowsOf(TabPipeline pipeline) {
    String window = pipeline.features().getWindow();
    return window.isBlank() ? " of whole trials" : " of " + window + " windows";
  }

  private void evaluate() {
    Classifier classifier = fields.classifier().get();
    SplitRule rule = holdOut.rule();
    Input input = fromTable.isSelected() ? tableInput() : recordingsInput(takesTrials(classifier));
    String split =
        isOfOneSubject() ? rule.describe().replace(", subjects pooled", "") : rule.describe();
    String settings =
        Text.format(
            "%s\n\nClassifier: %s\n\nSplit: %s",
            input.settings(), Utils.toCommandLine(classifier), split);
    String caption =
        Text.format(
            "%s on %ss, %s held out",
            classifier.getClass().getSimpleName(), input.rows(), holdOut.groups());
    String pipeline =
        presets
            .title()
            .filter(any -> input.recordings().isPresent())
            .orElse(
                input.brief() + (input.brief().isEmpty() ? "" : ", ") + SchemeNames.of(classifier));
    String brief = String.join("\n", input.source(), pipeline, split);
    Optional<Recipe> recipe =
        input.recordings().map(recordings -> new Recipe(recordings, input.steps(), classifier));
    outcome.setText("");
    session.start(
        "Evaluating",
        progress ->
            GroupedEvaluation.of(
                input.table().run(progress), input.steps(), classifier, rule, progress),
        evaluation ->
            results.add(
                new ResultsView.Result(
                    evaluation, rule, caption, input.rows(), brief, settings, recipe)));
  }

  /**
   * A table to come, and the filters that it is to pass.
   *
   * @param rows what its rows are after them
   * @param source where it comes from, in a line
   * @param brief the filters, in a line
   * @param settings all that there is to say of it
   */
  private record Input(
      Jobs.Work<Instances> table,
      Optional<OpenTrials> recordings,
      List<Filter> steps,
      String rows,
      String source,
      String brief,
      String settings) {}

  private Input tableInput() {
    Instances table = new Instances(session.groupedTable());
    String source =
        Text.format(
            "Table in Preprocess: %s, %s", table.relationName(), Text.count(table.size(), "row"));
    return new Input(progress -> table, Optional.empty(), List.of(), "row", source, "", source);
  }

  private Input recordingsInput(boolean asTrials) {
    OpenTrials recordings = session.recordings();
    TabPipeline pipeline = fields.pipeline();
    String brief = SchemeNames.of(pipeline.steps(!asTrials));
    pipeline.features().setKeepIds(true);
    List<String> settings = new ArrayList<>(List.of(recordings.summary()));
    if (recordings.loader() != null) {
      settings.add(
          "Source: " + (recordings.loader().retrieveFile() + " " + recordings.options()).strip());
    }
    settings.add(
        "Conditioning: "
            + (pipeline.conditioning() == null
                ? "none"
                : Utils.toCommandLine(pipeline.conditioning())));
    if (!asTrials) {
      settings.add("Features: " + Utils.toCommandLine(pipeline.features()));
    }
    return new Input(
        progress -> TabPipeline.condition(recordings.set(), null, progress),
        Optional.of(recordings),
        pipeline.steps(!asTrials),
        (recordings.set().isSimulated() ? "simulated " : "")
            + (asTrials || pipeline.features().getWindow().isBlank() ? "trial" : "window"),
        (recordings.source() + " " + recordings.options()).strip()
            + ", "
            + Text.count(recordings.set().trials().size(), "trial"),
        brief,
        String.join("\n\n", settings));
  }

  private static boolean takesTrials(Classifier classifier) {
    return classifier instanceof WindowedClassifier
        || classifier instanceof FilteredClassifier filtered && takesTrials(filtered.getFilter());
  }

  private static boolean takesTrials(Filter filter) {
    return filter instanceof TrialFilter
        || filter instanceof MultiFilter several
            && Arrays.stream(several.getFilters()).anyMatch(EvaluatePage::takesTrials);
  }
}
