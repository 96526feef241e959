package weka.emg.study;

import emg.evaluation.Grouping;
import emg.internal.FileUris;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weka.core.WekaException;
import weka.core.converters.EmgLoader;
import weka.emg.evaluation.internal.Stages;
import weka.emg.grid.Cell;
import weka.filters.MultiFilter;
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
    writer.flow.setFlowName(title);
    List<weka.filters.Filter> steps = cells.get(0).features().steps();
    int shared =
        cells.stream()
            .mapToInt(cell -> Stages.of(steps, cell.protocol().rule()).shared().size())
            .min()
            .orElseThrow();
    Step features = writer.line(manifest, steps.subList(0, shared));
    writer.note(cells);
    for (int branch = 0; branch < cells.size(); branch++) {
      writer.branch(
          features, steps.subList(shared, steps.size()), cells.get(branch), branch, results);
    }
    return withAsciiPaths(writer.placed()).getBytes(Charset.defaultCharset());
  }

  /** The file that a branch saves its evaluation to. */
  static String resultFile(String results, Cell cell) {
    return results + "-" + cell.protocol().getName() + ".txt";
  }

  private void note(List<Cell> cells) {
    StringBuilder text = new StringBuilder(NOTE);
    for (Cell cell : cells) {
      if (cell.protocol().rule().grouping() == Grouping.NONE) {
        text.append("\nThe branch '").append(cell.protocol().getName());
        text.append("' shuffles windows, so its accuracy is flattered.");
      }
    }
    Note note = new Note();
    note.setNoteText(text.toString());
    add(note, "Note", 0.75, 0);
  }

  /** The line runs down the left edge, so that the graph fits a small window. */
  private Step line(File manifest, List<weka.filters.Filter> filters) throws IOException {
    EmgLoader recordings = new EmgLoader();
    recordings.setFile(manifest);
    Loader loader = new Loader();
    loader.setLoader(recordings);
    Step last = add(loader, "EmgLoader", 0, 0);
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

  private void branch(
      Step features, List<weka.filters.Filter> fitted, Cell cell, int index, String results) {
    String protocol = cell.protocol().getName().replace('-', ' ');
    double row = 0.9 + 2 * index;
    GroupedFoldMaker folds = new GroupedFoldMaker();
    folds.follow(cell.protocol().rule());
    folds.setOptional(true);
    if (!fitted.isEmpty()) {
      MultiFilter chain = new MultiFilter();
      chain.setFilters(fitted.toArray(weka.filters.Filter[]::new));
      folds.setFilter(fitted.size() == 1 ? fitted.get(0) : chain);
    }
    connect(features, add(folds, "Split " + protocol, 1, row), StepManager.CON_DATASET);

    Classifier classifier = new Classifier();
    classifier.setClassifier(cell.learner().getClassifier());
    add(classifier, cell.learner().getName() + " " + protocol, 2, row);
    connect(folds, classifier, StepManager.CON_TRAININGSET);
    connect(folds, classifier, StepManager.CON_TESTSET);

    Step evaluator = add(new ClassifierPerformanceEvaluator(), "Evaluate " + protocol, 3, row);
    connect(classifier, evaluator, StepManager.CON_BATCH_CLASSIFIER);
    connect(
        evaluator,
        add(new TextViewer(), "Results " + protocol, 4, row - 0.5),
        StepManager.CON_TEXT);
    ResultSaver saver = new ResultSaver();
    saver.setFile(new File(resultFile(results, cell)));
    connect(evaluator, add(saver, "Save " + protocol, 4, row + 0.5), StepManager.CON_TEXT);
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
