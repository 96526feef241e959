package weka.gui.emg.evaluate;

import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.evaluation.Tracks;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import weka.classifiers.Classifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.emg.Ids;
import weka.emg.evaluation.Regression;
import weka.emg.predict.TargetTraining;
import weka.filters.Filter;
import weka.gui.emg.session.OpenTrials;
import weka.gui.emg.session.PipelineFields;
import weka.gui.emg.session.SavedModel;
import weka.gui.emg.session.Session;
import weka.gui.emg.session.TabPipeline;
import weka.gui.emg.widget.Dialogs;
import weka.gui.emg.widget.Jobs;
import weka.gui.emg.widget.SchemeField;
import weka.gui.emg.widget.TracksView;
import weka.gui.emg.widget.Widgets;

/** Evaluates and saves a regression on the open recordings' targets. */
public final class RegressionPage {
  private static final String HELP =
      "A regression estimates continuous targets, such as joint angles or force. Mark their columns"
          + " as targets under Import options, and press Evaluate.\n\n"
          + "WindowedRegressor makes its own features. Any other regressor learns from those of the"
          + " Features page.";

  private final Session session;
  private final PipelineFields fields;
  private final Consumer<SavedModel> saved;
  private final SchemeField<Classifier> regressor =
      new SchemeField<>(Classifier.class, new WindowedRegressor(), name -> true);
  private final HoldOut holdOut;
  private final JLabel outcome =
      Widgets.named(Widgets.literal(new JLabel()), "Saved regression", null);
  private final TracksView view;
  private final JPanel page;

  private Result result;

  /** An evaluation, with the trials and the untrained pipeline that it had. */
  private record Result(
      OpenTrials recordings,
      Regression regression,
      boolean isInParts,
      List<Regression.Fold> folds) {}

  public RegressionPage(Session session, PipelineFields fields, Consumer<SavedModel> saved) {
    this.session = session;
    this.fields = fields;
    this.saved = saved;
    holdOut =
        new HoldOut(
            session,
            "Regression: ",
            () -> session.recordings() != null && session.recordings().subjects().size() < 2);
    outcome.setFont(Widgets.plainFont());
    JButton save =
        session.starter(
            "Save model…",
            "Trains the evaluated pipeline on all its trials, for the Apply page",
            () -> result != null,
            this::save);
    view = new TracksView("Regression", Widgets.between(save, outcome, null));
    JButton start =
        session.starter(
            "Evaluate",
            "Trains and tests the regressor. It needs recordings with targets",
            () -> session.recordings() != null && !session.recordings().set().targets().isEmpty(),
            this::evaluate);
    JPanel form =
        Widgets.form(
            "Regressor",
            regressor.view("Regressor"),
            "Hold out",
            Widgets.between(null, holdOut.component(), Widgets.prominent(start)));
    page = Widgets.padded(Widgets.stack(form, view.component(), null));
    view.say(HELP);
  }

  public JComponent component() {
    return page;
  }

  private void evaluate() {
    OpenTrials recordings = session.recordings();
    Classifier chosen = regressor.get();
    List<Filter> steps = fields.pipeline().steps(!(chosen instanceof WindowedRegressor));
    SplitRule rule = holdOut.rule();
    String groups = holdOut.groups();
    outcome.setText("");
    session.start(
        "Evaluating the regression",
        progress -> evaluate(recordings, steps, chosen, rule, progress),
        made -> show(made, "on held-out " + (made.isInParts() ? "parts in time" : groups)));
  }

  private static Result evaluate(
      OpenTrials recordings,
      List<Filter> steps,
      Classifier regressor,
      SplitRule rule,
      Jobs.Progress progress)
      throws Exception {
    TrialSet set =
        recordings.loader() == null ? recordings.set() : TargetTraining.trials(recordings.loader());
    Regression whole =
        Regression.of(TabPipeline.condition(set, null, progress), steps, regressor, rule);
    Regression regression = needsParts(set, rule) ? whole.inParts() : whole;
    List<Split> splits = regression.split(1).list();
    AtomicInteger done = new AtomicInteger();
    return new Result(
        recordings,
        whole,
        regression != whole,
        Parallel.map(
            splits.size(),
            Parallel.ALL_CORES,
            s -> {
              progress.report(
                  Text.format(
                      "Training and testing: fold %d of %d", done.incrementAndGet(), splits.size()),
                  (done.get() - 1.0) / splits.size());
              return regression.test(splits.get(s));
            }));
  }

  /** One long recording of each subject has no repetitions until it is cut. */
  private static boolean needsParts(TrialSet set, SplitRule rule) {
    return List.of(Ids.REPETITION, Ids.TRIAL).contains(rule.unit())
        && TargetTraining.usualRule(set).isEmpty();
  }

  private void show(Result made, String scope) {
    result = made;
    Map<String, List<Tracks>> named = new LinkedHashMap<>();
    for (Regression.Fold fold : made.folds()) {
      String name =
          Text.format(
              "Fold %d%s",
              named.size() + 1,
              fold.split().subject() == null
                      || fold.split().subject().equals(TrialSource.UNKNOWN_SUBJECT)
                  ? ""
                  : ", subject " + fold.split().subject());
      named.put(name, fold.tracks());
    }
    view.show(
        made.regression().targets(),
        Regression.meanFits(made.folds()),
        named,
        scope + (made.recordings().set().isSimulated() ? ", simulated" : ""));
  }

  private void save() {
    Result evaluated = result;
    JFileChooser chooser = Dialogs.chooser("Save the model", evaluated.recordings().folder());
    Dialogs.saveAs(
            page, chooser, evaluated.recordings().set().name(), SavedModel.EXTENSION, "Weka models")
        .ifPresent(
            file ->
                session.start(
                    "Saving " + file.getName(),
                    progress -> save(evaluated, file),
                    saved.andThen(
                        model -> outcome.setText("Saved " + file.getName() + " for Apply"))));
  }

  private static SavedModel save(Result evaluated, File file) {
    WindowedRegressor model = evaluated.regression().save(file.toPath());
    if (evaluated.folds().stream().map(fold -> fold.split().subject()).distinct().count() > 1) {
      Warnings.warn(
          "The figures are those of a model for each subject, but this one model has learned them"
              + " all. Untick “A model for each subject” to evaluate it, or open one subject's"
              + " recordings.");
    }
    return new SavedModel(file, model);
  }
}
