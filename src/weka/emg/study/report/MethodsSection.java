package weka.emg.study.report;

import emg.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.classifiers.Classifier;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.emg.SchemeText;
import weka.emg.grid.FeatureSet;
import weka.emg.grid.Learner;
import weka.emg.grid.Score;
import weka.emg.pipeline.StepKind;
import weka.filters.Filter;
import weka.filters.emg.ConditioningFilter;

/**
 * A methods paragraph, made from what was run, with its references and every pipeline's options.
 */
final class MethodsSection implements Section {
  private static final String WEKA =
      "Eibe Frank, Mark A. Hall and Ian H. Witten (2016). The WEKA Workbench. Online appendix for"
          + " Data Mining: Practical Machine Learning Tools and Techniques, fourth edition.";
  private static final String NADEAU =
      "Claude Nadeau and Yoshua Bengio (2003). Inference for the generalization error. Machine"
          + " Learning 52:239-281.";
  private static final String HOLM =
      "Sture Holm (1979). A simple sequentially rejective multiple test procedure. Scandinavian"
          + " Journal of Statistics 6:65-70.";
  private static final String WILCOXON =
      "Frank Wilcoxon (1945). Individual comparisons by ranking methods. Biometrics Bulletin"
          + " 1:80-83.";

  private final Set<String> references = new TreeSet<>();

  @Override
  public void write(Findings findings, Html page) {
    List<Score> scores = findings.results().scores();
    if (scores.isEmpty()) {
      return;
    }
    List<FeatureSet> sets =
        scores.stream().map(score -> score.cell().features()).distinct().toList();
    List<Learner> learners =
        scores.stream().map(score -> score.cell().learner()).distinct().toList();
    String paragraph =
        String.join(
            " ",
            recordings(findings),
            features(sets),
            classifiers(learners),
            splits(findings),
            statistics(findings),
            software());
    page.section(
        "Methods",
        "A draft from the settings and counts of this run. Add how the recordings were made, and"
            + " check each reference before you cite it.");
    page.text("p", "methods", paragraph);
    page.list(List.copyOf(references));
    page.file("methods.txt", paragraph + "\n\n" + String.join("\n", references) + "\n");
    ReportTable table = new ReportTable("", "Name", List.of("Settings that are not the default"));
    sets.forEach(set -> table.row(set.getName()).cell("words", SchemeText.write(set.steps()), ""));
    learners.forEach(
        own -> table.row(own.getName()).cell("words", SchemeText.write(own.getClassifier()), ""));
    page.plain(table);
  }

  private static String recordings(Findings findings) {
    List<Score> scores = findings.results().scores();
    int movements = scores.stream().mapToInt(score -> score.confusion().size()).max().orElseThrow();
    return Text.format(
        "We analysed %ssurface EMG of %s, with %s at %s Hz: %s%s.",
        findings.isSimulated() ? "simulated " : "",
        Text.count(findings.subjects(), "subject"),
        Text.count(findings.channels().size(), "channel"),
        Text.number(findings.example().signal().rate()),
        Text.count(scores.stream().mapToInt(Score::trials).max().orElseThrow(), "trial"),
        movements == 0 ? "" : " of " + Text.count(movements, "movement"));
  }

  /** The steps that all sets start with come first. Sets of the same filters are told together. */
  private String features(List<FeatureSet> sets) {
    List<Filter> first = sets.get(0).steps();
    int common = 0;
    while (isCommon(sets, common)) {
      common++;
    }
    Map<List<String>, List<List<Filter>>> kinds = new LinkedHashMap<>();
    for (FeatureSet set : sets) {
      List<Filter> own = set.steps().subList(common, set.steps().size());
      kinds
          .computeIfAbsent(
              own.stream().map(step -> step.getClass().getName()).toList(),
              any -> new ArrayList<>())
          .add(own);
    }
    return (common == 0
            ? ""
            : "The signals were prepared with " + chain(List.of(first.subList(0, common))) + ". ")
        + (sets.size() == 1
            ? "Features were made with "
            : "We compared " + sets.size() + " feature sets, made with ")
        + kinds.values().stream().map(this::chain).collect(Collectors.joining("; or with "))
        + ".";
  }

  private static boolean isCommon(List<FeatureSet> sets, int step) {
    return sets.stream()
            .allMatch(
                set ->
                    step < set.steps().size()
                        && set.steps().get(step) instanceof ConditioningFilter)
        && sets.stream().map(set -> Utils.toCommandLine(set.steps().get(step))).distinct().count()
            == 1;
  }

  private String chain(List<List<Filter>> alike) {
    return alike.get(0).isEmpty()
        ? "no further filter"
        : IntStream.range(0, alike.get(0).size())
            .mapToObj(step -> cited(alike.stream().map(own -> own.get(step)).toList()))
            .collect(Collectors.joining(", then "));
  }

  private String classifiers(List<Learner> learners) {
    Map<Class<?>, List<Classifier>> kinds = new LinkedHashMap<>();
    learners.forEach(
        own ->
            kinds
                .computeIfAbsent(own.getClassifier().getClass(), any -> new ArrayList<>())
                .add(own.getClassifier()));
    return (learners.size() == 1
            ? "The learner was "
            : "The " + learners.size() + " learners were ")
        + SchemeWords.list(kinds.values().stream().map(this::cited).toList(), "and")
        + ".";
  }

  private static String splits(Findings findings) {
    List<String> sentences = new ArrayList<>();
    for (Ranking ranking : findings.rankings()) {
      Score best = ranking.best();
      sentences.add(
          Text.format(
              "Pipelines were %sevaluated by %s%s, giving %s.",
              sentences.isEmpty() ? "" : "also ",
              ranking.protocol().rule().describe(),
              best.draws().length > 0 ? " (seed " + ranking.protocol().getSeed() + ")" : "",
              best.isBySubject()
                  ? "one result for each subject"
                  : Text.count(best.rows().size(), "fold")));
      sentences.addAll(Caveats.of(ranking.rows().stream().map(Ranking.Row::score).toList()));
    }
    if (findings.results().scores().stream()
        .anyMatch(
            own ->
                own.cell().pipeline().afterSplit(own.cell().protocol().rule()).steps().stream()
                    .anyMatch(step -> StepKind.of(step).isFitted()))) {
      sentences.add("Filters that learn were fitted within each fold.");
    }
    return String.join(" ", sentences);
  }

  private String statistics(Findings findings) {
    List<Ranking> rankings = findings.rankings();
    String scores =
        rankings.get(0).metric() == Metric.ACCURACY
            ? "We report the share of test windows or trials classified correctly, balanced"
                + " accuracy and macro F1."
            : "We report R², averaged over the targets.";
    List<Ranking> tested =
        rankings.stream()
            .filter(own -> own.rows().size() > 1 && own.best().rows().size() > 1)
            .toList();
    if (tested.isEmpty()) {
      return scores;
    }
    List<String> pairs = new ArrayList<>();
    if (tested.stream().anyMatch(own -> own.best().isBySubject())) {
      pairs.add("over subjects");
    }
    if (tested.stream().anyMatch(own -> !own.best().isBySubject())) {
      pairs.add("over folds with the variance correction of Nadeau and Bengio (2003)");
      references.add(NADEAU);
    }
    Collections.addAll(references, HOLM, WILCOXON);
    return scores
        + " Pipelines were compared by two-tailed paired t-tests "
        + String.join(", or ", pairs)
        + ", at the 0.05 level after the correction of Holm (1979) within each table, and checked"
        + " with the signed-rank test (Wilcoxon 1945).";
  }

  private String software() {
    references.add(WEKA);
    return Text.format(
        "The analysis used Weka %s (Frank, Hall and Witten 2016) with the package emg %s, on Java"
            + " %d.",
        Software.weka(), Software.emg(), Runtime.version().feature());
  }

  /** Schemes of one class in words, with the paper that they name. */
  private String cited(List<?> schemes) {
    if (!(schemes.get(0) instanceof TechnicalInformationHandler handler)) {
      return SchemeWords.of(schemes);
    }
    TechnicalInformation paper = handler.getTechnicalInformation();
    List<String> authors = List.of(paper.getValue(Field.AUTHOR).split(" and "));
    references.add(paper.toString().strip().split("\n")[0].strip());
    List<String> surnames =
        authors.stream()
            .map(name -> name.strip().replaceFirst(",.*", "").replaceFirst(".*[ .](?=\\S)", ""))
            .toList();
    return Text.format(
        "%s [see %s %s]",
        SchemeWords.of(schemes),
        surnames.size() > 2 ? surnames.get(0) + " et al." : String.join(" and ", surnames),
        paper.getValue(Field.YEAR));
  }
}
