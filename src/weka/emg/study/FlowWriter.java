package weka.emg.study;

import emg.Digests;
import emg.Text;
import emg.evaluation.Grouping;
import emg.io.FileUris;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import weka.classifiers.evaluation.Evaluation;
import weka.core.WekaException;
import weka.core.converters.EmgLoader;
import weka.emg.grid.Cell;
import weka.emg.pipeline.Leak;
import weka.emg.pipeline.Pipeline;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.StepManagerImpl;
import weka.knowledgeflow.steps.Classifier;
import weka.knowledgeflow.steps.ClassifierPerformanceEvaluator;
import weka.knowledgeflow.steps.Filter;
import weka.knowledgeflow.steps.GroupedFoldMaker;
import weka.knowledgeflow.steps.Loader;
import weka.knowledgeflow.steps.Note;
import weka.knowledgeflow.steps.ResultSaver;
import weka.knowledgeflow.steps.Step;
import weka.knowledgeflow.steps.TextViewer;

/**
 * Draws a pipeline as a KnowledgeFlow graph: the loader and filters in a line, then a branch for
 * each protocol with its folds, classifier, evaluation and outputs. Filters that learn go into the
 * steps that make the folds.
 */
final class FlowWriter {
  /** The most cells that one canvas is given. */
  static final int MOST_CELLS = 60;

  private static final int MARGIN = 30;
  private static final int COLUMN = 160;
  private static final int ROW = 105;

  /** Rows between steps of the line, so that a connection's label clears the name above it. */
  private static final double LINE_SPACING = 1.2;

  private static final Pattern STEP_START =
      Pattern.compile("(?m)^(\\h*)\"class\" : \"weka\\.knowledgeflow\\.steps\\.\\w+\",");

  private static final Pattern PATH = Pattern.compile("(?m)^(\\h*\"file(?:Path)?\" : \")(.*)\"");

  private static final String NOTE =
      "<b>For your own recordings, double-click EmgLoader and set its Filename.</b>\n"
          + "It may be a recording, a folder, a zip or a manifest (.emg). Then press Run.\n"
          + "To see the accuracy, right-click a Results step and choose Show results.";

  private static final String WHOLE_NOTE =
      "<b>Press Run, then right-click a Results step and choose Show results.</b>\n"
          + "Each row is a pipeline under a split. A flow makes no t-test: the report has those.";

  private final Flow flow = new Flow();
  private final List<String> coordinates = new ArrayList<>();

  private FlowWriter() {}

  /**
   * A .kf file. Weka reads it in the platform's charset, so its paths are spelt in ASCII.
   *
   * @param cells one pipeline under each protocol
   * @param results starts the name of the file that a branch saves its evaluation to
   */
  static byte[] of(String title, File manifest, List<Cell> cells, String results) throws Exception {
    FlowWriter writer = new FlowWriter();
    writer.flow.setFlowName(label(title));
    List<weka.filters.Filter> steps = cells.get(0).features().steps();
    int shared = shared(cells);
    Step features = writer.line(writer.loader(manifest), steps.subList(0, shared));
    writer.note(NOTE, cells);
    for (int branch = 0; branch < cells.size(); branch++) {
      Cell cell = cells.get(branch);
      String protocol = label(cell.protocol().getName().replace('-', ' '));
      double row = 0.9 + 2 * branch;
      Step folds = writer.folds(features, shared, cell, protocol, 1, row);
      Step evaluator = writer.evaluator(folds, cell, protocol, 2, row);
      writer.connect(
          evaluator,
          writer.add(new TextViewer(), "Results " + protocol, 4, row - 0.5),
          StepManager.CON_TEXT);
      ResultSaver saver = new ResultSaver();
      saver.setFile(new File(resultFile(results, cell)));
      writer.connect(
          evaluator, writer.add(saver, "Save " + protocol, 4, row + 0.5), StepManager.CON_TEXT);
    }
    return writer.bytes();
  }

  /** A .kf file with a row for every cell. Each feature set is extracted once. */
  static byte[] ofAll(String title, File manifest, List<Cell> cells) throws Exception {
    FlowWriter writer = new FlowWriter();
    writer.flow.setFlowName(label(title));
    Step loader = writer.loader(manifest);
    writer.note(WHOLE_NOTE, cells);
    double row = 1.2;
    for (List<Cell> own : grouped(cells, Cell::features)) {
      int shared = shared(own);
      Filter extractor = new Filter();
      extractor.setFilter(Pipeline.of(own.get(0).features().steps().subList(0, shared)).filter());
      Step features = writer.add(extractor, label(own.get(0).features().getName()), 0.7, row);
      writer.connect(loader, features, StepManager.CON_DATASET);
      for (List<Cell> split : grouped(own, Cell::protocol)) {
        String name =
            label(split.get(0).features().getName() + ", " + split.get(0).protocol().getName());
        Step folds = writer.folds(features, shared, split.get(0), name, 1.8, row);
        for (Cell cell : split) {
          Step evaluator = writer.evaluator(folds, cell, name, 2.9, row);
          Step viewer =
              writer.add(new TextViewer(), "Results " + label(cell.toString()), 4.9, row++);
          writer.connect(evaluator, viewer, StepManager.CON_TEXT);
        }
      }
    }
    return writer.bytes();
  }

  /** The file that a branch saves its evaluation to. */
  static String resultFile(String results, Cell cell) {
    String name = cell.protocol().getName();
    String plain = name.replaceAll("[^\\w.+-]", "_");
    boolean isLost = !plain.equals(name.replace(' ', '_'));
    return results + "-" + plain + (isLost ? "-" + Digests.of(name).substring(0, 4) : "") + ".txt";
  }

  private static Collection<List<Cell>> grouped(List<Cell> cells, Function<Cell, Object> part) {
    return cells.stream()
        .collect(Collectors.groupingBy(part, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** How many steps of one feature set come before the split under all of its protocols. */
  private static int shared(List<Cell> cells) {
    return cells.stream()
        .mapToInt(cell -> cell.pipeline().beforeSplit(cell.protocol().rule()).steps().size())
        .min()
        .orElseThrow();
  }

  /** A user's name, without what Weka would show as HTML or fail to read back. */
  private static String label(String name) {
    return name.replaceAll("[<>&\"\\\\]", "_");
  }

  private void note(String start, List<Cell> cells) {
    StringBuilder text = new StringBuilder(start);
    cells.stream()
        .filter(cell -> cell.protocol().rule().grouping() == Grouping.NONE)
        .map(
            cell ->
                "\nThe branch '"
                    + label(cell.protocol().getName())
                    + "' shuffles windows, so its accuracy is flattered.")
        .distinct()
        .forEach(text::append);
    cells.stream()
        .filter(cell -> cell.protocol().rule().grouping() != Grouping.NONE)
        .flatMap(
            cell ->
                cell.pipeline().leaks(cell.protocol().rule()).stream()
                    .map(Leak::mark)
                    .map(caveat -> "\n" + label(cell.features().getName()) + ": " + caveat + "."))
        .distinct()
        .forEach(text::append);
    Note note = new Note();
    note.setNoteText(text.toString());
    add(note, "Note", 0.75, 0);
  }

  private Step loader(File manifest) throws IOException {
    EmgLoader recordings = new EmgLoader();
    recordings.setFile(manifest);
    Loader loader = new Loader();
    loader.setLoader(recordings);
    return add(loader, "EmgLoader", 0, 0);
  }

  /** The line runs down the left edge, so that the graph fits a small window. */
  private Step line(Step loader, List<weka.filters.Filter> filters) {
    Step last = loader;
    for (int i = 0; i < filters.size(); i++) {
      Filter step = new Filter();
      step.setFilter(filters.get(i));
      last =
          connect(
              last,
              add(step, filters.get(i).getClass().getSimpleName(), 0, LINE_SPACING * (i + 1)),
              StepManager.CON_DATASET);
    }
    return last;
  }

  /** The step that splits, and fits the filters after the shared ones. */
  private Step folds(Step features, int shared, Cell cell, String name, double column, double row) {
    List<weka.filters.Filter> steps = cell.features().steps();
    GroupedFoldMaker folds = new GroupedFoldMaker();
    folds.follow(cell.protocol().rule());
    folds.setOptional(true);
    if (shared < steps.size()) {
      folds.setFilter(Pipeline.of(steps.subList(shared, steps.size())).filter());
    }
    return connect(features, add(folds, "Split " + name, column, row), StepManager.CON_DATASET);
  }

  /** The classifier, and the evaluator after it. */
  private Step evaluator(Step folds, Cell cell, String name, double column, double row) {
    Classifier classifier = new Classifier();
    classifier.setClassifier(cell.learner().getClassifier());
    add(classifier, label(cell.learner().getName()) + " " + name, column, row);
    connect(folds, classifier, StepManager.CON_TRAININGSET);
    connect(folds, classifier, StepManager.CON_TESTSET);
    ClassifierPerformanceEvaluator measures = new ClassifierPerformanceEvaluator();
    // A flow is the same whatever plug-in metrics this Weka has, SplitGuard among them.
    measures.setEvaluationMetricsToOutput(
        Text.items(measures.getEvaluationMetricsToOutput()).stream()
            .filter(List.of(Evaluation.BUILT_IN_EVAL_METRICS)::contains)
            .collect(Collectors.joining(",")));
    Step evaluator = add(measures, "Evaluate " + name, column + 1, row);
    return connect(classifier, evaluator, StepManager.CON_BATCH_CLASSIFIER);
  }

  private byte[] bytes() throws WekaException {
    return withAsciiPaths(placed()).getBytes(Charset.defaultCharset());
  }

  private Step add(Step step, String name, double column, double row) {
    step.setName(name);
    flow.addStep(new StepManagerImpl(step));
    coordinates.add(
        Math.round(MARGIN + column * COLUMN) + "," + Math.round(MARGIN / 2.0 + row * ROW));
    return step;
  }

  private Step connect(Step from, Step to, String connection) {
    flow.connectSteps(
        (StepManagerImpl) from.getStepManager(),
        (StepManagerImpl) to.getStepManager(),
        connection,
        true);
    return to;
  }

  private static String withAsciiPaths(String json) {
    return PATH.matcher(json)
        .replaceAll(
            line -> {
              String path = FileUris.inAscii(line.group(2).replace("\\\"", "\""));
              return "$1" + Matcher.quoteReplacement(path.replace("\"", "\\\"")) + '"';
            });
  }

  /** Weka writes positions only for steps that are on a screen, so they are added here. */
  private String placed() throws WekaException {
    Iterator<String> next = coordinates.iterator();
    return STEP_START
        .matcher(flow.toJSON())
        .replaceAll(start -> "$0\n$1\"coordinates\" : \"" + next.next() + "\",");
  }
}
