package weka.emg.study.file;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.evaluation.Grouping;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.signal.TrialId;
import emg.signal.TrialSource;
import java.util.List;
import java.util.stream.IntStream;
import weka.classifiers.Classifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.Failures;
import weka.emg.Ids;
import weka.emg.TrialTable;
import weka.emg.evaluation.CrossValidation;
import weka.emg.pipeline.Pipeline;
import weka.emg.study.file.StudyText.Entry;
import weka.filters.Filter;

/**
 * Tries a study file's lines on the first subject, so that a cut-off above the rate or a session
 * that does not exist is found at once, and not after the cells before it have run.
 */
final class DryRun {
  private static final int FEW_TRIALS = 2;
  private static final SplitRule ANY = SplitRule.folds(Grouping.TRIAL, 2, false);

  private final StudyFile file;
  private final List<String> subjects;
  private final Instances first;
  private final Mistakes mistakes;

  DryRun(StudyFile file, TrialSource source) {
    this.file = file;
    subjects = source.subjects();
    first = quietly(() -> TrialTable.of(source.read(subjects.get(0))));
    mistakes = file.mistakes();
  }

  /** Targets are estimated, unless a learner can only classify and the trials have labels too. */
  boolean isRegression() {
    return !TrialTable.targets(first).isEmpty()
        && (!hasLabels(first) || !all(Capability.BINARY_CLASS) || all(Capability.NUMERIC_CLASS));
  }

  void run() {
    for (Entry prepare : file.text().active("prepare")) {
      mistakes.at(
          prepare.number(),
          () ->
              Sweep.of(prepare.value()).forEach(sweep -> header(SchemeParser.chain(sweep.text()))));
    }
    mistakes.throwIfAny();
    for (DeclaredScheme<List<Filter>> set : file.features()) {
      mistakes.at(set.entry().number(), () -> tryClassifiers(set, header(set.scheme())));
    }
    mistakes.throwIfAny();
    Instances trials =
        quietly(() -> Pipeline.of(file.features().get(0).scheme()).untilTrials().apply(first));
    if (!isRegression() && !hasLabels(trials)) {
      throw new EmgException(
          "the trials have no labels. Say where they are with -label, -label-file or -pattern in a"
              + " loader line, or make them with 'prepare = Bursts -labels fist,open'.");
    }
    for (DeclaredScheme<SplitRule> protocol : file.protocols()) {
      mistakes.at(protocol.entry().number(), () -> trySplit(protocol.scheme(), trials));
    }
    mistakes.throwIfAny();
  }

  private boolean all(Capability ability) {
    return file.classifiers().stream()
        .allMatch(own -> own.scheme().getCapabilities().handles(ability));
  }

  private static boolean hasLabels(Instances trials) {
    return !trials.stream().allMatch(Instance::classIsMissing);
  }

  /** The run gives the warnings. */
  static <T> T quietly(Warnings.Work<T, Exception> work) {
    return Failures.unchecked(() -> Warnings.quietly(work));
  }

  /** What a classifier would see. A few trials are quick, but only all of them can show a fault. */
  private Instances header(List<Filter> chain) {
    try {
      return header(chain, new Instances(first, 0, Math.min(FEW_TRIALS, first.size())));
    } catch (EmgException e) {
      return header(chain, first);
    }
  }

  private static Instances header(List<Filter> chain, Instances trials) {
    Parallel.stopIfInterrupted();
    return quietly(
        () -> {
          CrossValidation validation = CrossValidation.of(Pipeline.of(chain), trials, ANY);
          int[] all = IntStream.range(0, validation.table().size()).toArray();
          return validation.sides(new Split(null, all, all)).training();
        });
  }

  private void tryClassifiers(DeclaredScheme<List<Filter>> set, Instances table) {
    List<String> allowed =
        file.text().active("classifiers").stream()
            .filter(limit -> set.isCalled(StudyFile.limited(limit)))
            .flatMap(limit -> Text.items(limit.value()).stream())
            .toList();
    for (DeclaredScheme<Classifier> classifier : file.classifiers()) {
      if (allowed.isEmpty() || allowed.stream().anyMatch(classifier::isCalled)) {
        tryClassifier(classifier, set.scheme(), table);
      }
    }
  }

  private void tryClassifier(
      DeclaredScheme<Classifier> classifier, List<Filter> chain, Instances table) {
    Capabilities able = classifier.scheme().getCapabilities();
    String name = classifier.scheme().getClass().getSimpleName();
    if (isRegression() && !able.handles(Capability.NUMERIC_CLASS)) {
      mistakes.add(
          classifier.entry().number(),
          name
              + " cannot estimate the recordings' targets. Choose a regressor, such as KernelRidge,"
              + " or open them without -targets.");
    } else if (isRegression()) {
      // The filters have been tried, so the regression is only put together.
      quietly(() -> Pipeline.of(chain).estimating(classifier.scheme()).afterSplit(ANY).asModel());
    } else if (!able.handles(Capability.BINARY_CLASS)
        || classifier.scheme() instanceof WindowedRegressor) {
      mistakes.add(
          classifier.entry().number(),
          name
              + " estimates numbers, and the recordings have no targets. Name them with -targets in"
              + " a loader line, or choose a classifier, such as PseudoLinearLDA.");
    } else if (table.checkForAttributeType(Attribute.RELATIONAL)
        && !able.handles(Capability.RELATIONAL_ATTRIBUTES)) {
      throw new EmgException(
          "these filters leave signals, which "
              + name
              + " cannot learn from. End the line with a feature filter, such as '|"
              + " TimeDomainFeatures -window 250ms'.");
    }
  }

  private void trySplit(SplitRule rule, Instances trials) {
    if (rule.unit().equals(Ids.SUBJECT)) {
      List<TrialId> ids =
          subjects.stream().map(name -> new TrialId(name, null, null, name)).toList();
      quietly(() -> rule.apply(ids, new int[ids.size()], 1));
    } else if (rule.grouping() != Grouping.NONE && (rule.perSubject() || subjects.size() == 1)) {
      List<TrialId> ids =
          trials.stream()
              .filter(row -> isRegression() || !row.classIsMissing())
              .map(Ids::read)
              .toList();
      quietly(() -> rule.apply(ids, new int[ids.size()], 1));
    } else if (rule.grouping() != Grouping.NONE
        && trials.stream().allMatch(row -> rule.groupOf(Ids.read(row)) == null)) {
      throw new EmgException(
          "the recordings have no %s to group by. Give the loader a -pattern with {%1$s}, or"
              + " use another -group.",
          rule.unit());
    }
  }
}
