package weka.emg.study.file;

import emg.EmgException;
import emg.Text;
import emg.evaluation.DefaultSplits;
import emg.evaluation.SplitRule;
import emg.signal.TrialId;
import emg.signal.TrialSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.emg.TrialTable;
import weka.emg.evaluation.DefaultEvaluation;
import weka.emg.grid.Cell;
import weka.emg.grid.FeatureSet;
import weka.emg.pipeline.Pipeline;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Design;
import weka.emg.study.design.Study;
import weka.emg.study.file.StudyText.Entry;
import weka.emg.study.report.CellName;
import weka.emg.study.report.ConfusionSection;
import weka.emg.study.report.Layout;
import weka.emg.study.report.Section;
import weka.emg.study.report.SubjectTable;
import weka.emg.study.report.TestTable;
import weka.filters.Filter;

/**
 * The study of a file.
 *
 * @param protocols the file's own, or those that suit its recordings
 * @param notes how those were chosen
 * @param isRegression whether its learners estimate the recordings' targets
 */
public record FileStudy(
    StudyFile file, Map<String, SplitRule> protocols, List<String> notes, boolean isRegression)
    implements Study {
  FileStudy(StudyFile file) {
    this(file, new LinkedHashMap<>(), List.of(), false);
    file.protocols().forEach(own -> protocols.put(own.name(), own.scheme()));
  }

  /** The cells without reading any recordings, under some protocols if the file has none. */
  public static List<Cell> cells(StudyFile file, Map<String, SplitRule> usual) {
    FileStudy study = new FileStudy(file);
    return (study.protocols.isEmpty() ? new FileStudy(file, usual, List.of(), false) : study)
        .design(null, 1, 1)
        .grid()
        .cells();
  }

  /** Tries every line on some recordings, and chooses protocols if the file has none. */
  public FileStudy on(TrialSource source) {
    DryRun trial = new DryRun(file, source);
    trial.run();
    DefaultSplits held =
        protocols.isEmpty()
            ? defaultSplits(source, trial.isRegression())
            : new DefaultSplits(protocols, List.of());
    return new FileStudy(file, held.rules(), held.notes(), trial.isRegression());
  }

  /** Reads every subject, since one without a second session would fail a whole protocol. */
  private DefaultSplits defaultSplits(TrialSource source, boolean estimates) {
    Pipeline steps = Pipeline.of(file.features().get(0).scheme());
    Pipeline first = estimates ? steps.estimating(file.classifiers().get(0).scheme()) : steps;
    List<TrialId> ids = new ArrayList<>();
    for (String subject : source.subjects()) {
      ids.addAll(
          DefaultEvaluation.ids(
              first, DryRun.quietly(() -> TrialTable.sharing(source.read(subject)))));
    }
    DefaultSplits splits = DefaultSplits.of(ids);
    if (splits.rules().isEmpty()) {
      throw new EmgException(
          "there are not two labelled trials, so none can be held out. Add recordings, or cut a"
              + " long trial into parts with 'prepare = SplitTrials'.");
    }
    return splits;
  }

  @Override
  public String name() {
    return String.valueOf(file.file().getFileName()).replaceFirst("(?i)\\.study$", "");
  }

  @Override
  public String title() {
    return file.text().value("title").isEmpty() ? name() : file.text().value("title");
  }

  @Override
  public void declare(Design design, DataFacts data) {
    protocols.forEach(design::protocol);
    Map<String, FeatureSet> sets = new HashMap<>();
    for (DeclaredScheme<List<Filter>> set : file.features()) {
      sets.put(set.name(), design.features(set.name(), set.scheme().toArray(Filter[]::new)));
    }
    file.classifiers().forEach(own -> design.classifier(own.name(), own.scheme()));
    design.grid().learners().forEach(learner -> learner.setRegression(isRegression));
    Mistakes mistakes = file.mistakes();
    for (Entry limit : file.text().active("classifiers")) {
      mistakes.at(
          limit.number(),
          () -> limit(limit, sets, this::classifiersCalled, FeatureSet::setClassifiers));
    }
    for (Entry limit : file.text().active("protocols")) {
      mistakes.at(
          limit.number(),
          () -> limit(limit, sets, this::protocolsCalled, FeatureSet::setProtocols));
    }
    mistakes.throwIfAny();
    List<Cell> cells = design.grid().cells();
    if (!cells.isEmpty()) {
      design.headline(CellName.of(cells.get(0)));
      for (Entry against : file.text().active("against")) {
        mistakes.at(against.number(), () -> design.headline(baseline(against.value(), cells)));
      }
    }
    mistakes.throwIfAny();
    notes.forEach(design::assume);
    file.text().active("note").forEach(note -> design.assume(note.value()));
    Layout all = Layout.of(file.featureNames(), file.classifierNames());
    design.report(TestTable.againstHeadline());
    design.report(SweepCurves.of(file).toArray(Section[]::new));
    design.report(new SubjectTable("By subject", all), new ConfusionSection("Confusion matrix"));
  }

  private void limit(
      Entry entry,
      Map<String, FeatureSet> sets,
      Function<String, Stream<String>> called,
      BiConsumer<FeatureSet, String> setter) {
    String names =
        Text.items(entry.value()).stream().flatMap(called).collect(Collectors.joining(","));
    for (DeclaredScheme<List<Filter>> set :
        DeclaredScheme.called("the feature set", StudyFile.limited(entry), file.features())) {
      setter.accept(sets.get(set.name()), names);
    }
  }

  private Stream<String> classifiersCalled(String name) {
    return DeclaredScheme.called("the classifier", name, file.classifiers()).stream()
        .map(DeclaredScheme::name);
  }

  private Stream<String> protocolsCalled(String name) {
    return file.protocols().isEmpty()
        ? Stream.of(Text.choose("the protocol", name, protocols.keySet(), Function.identity()))
        : DeclaredScheme.called("the protocol", name, file.protocols()).stream()
            .map(DeclaredScheme::name);
  }

  /** A feature set or a classifier alone means its first pipeline. */
  public static CellName baseline(String typed, List<Cell> cells) {
    List<CellName> pipelines = cells.stream().map(CellName::of).distinct().toList();
    String name = typed.replaceAll("\\s+", " ");
    return pipelines.stream()
        .filter(
            own ->
                Stream.of(own.toString(), own.features(), own.classifier())
                    .anyMatch(name::equalsIgnoreCase))
        .findFirst()
        .orElseGet(() -> Text.choose("the pipeline", name, pipelines, CellName::toString));
  }
}
