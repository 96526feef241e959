package weka.emg.study;

import emg.EmgException;
import emg.Text;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import weka.core.converters.EmgLoader;
import weka.emg.Command;
import weka.emg.Failures;
import weka.emg.Options;
import weka.emg.grid.Progress;
import weka.emg.study.design.Study;
import weka.emg.study.file.FileStudy;
import weka.emg.study.file.StudyFile;

/** The command that runs a study: {@code weka.Run .EmgStudy NAME|FILE [-data PATH] -out DIR}. */
public class EmgStudy implements Command {
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(3);

  private Duration lastLine = Duration.ZERO;

  public String globalInfo() {
    return "Runs a built-in study or a study file as a Weka experiment, and writes summary.csv,"
        + " results.arff, experiment.xml, flow.kf and report.html.";
  }

  @Override
  public void run(Object command, String[] arguments) {
    if (arguments.length == 0 || Command.asksForHelp(arguments)) {
      System.out.println(help());
      Command.end(arguments.length > 0);
    } else {
      Command.end(execute(arguments));
    }
  }

  /** Runs the command and prints how it went. Returns whether every cell finished. */
  boolean execute(String... arguments) {
    try {
      Study study = study(arguments[0]);
      StudyOptions options = new StudyOptions();
      EmgLoader loader = new EmgLoader();
      Options.setAll(Arrays.copyOfRange(arguments, 1, arguments.length), options, loader);
      String usual =
          study instanceof FileStudy own ? own.file().text().value("data") : "simulated recordings";
      String data = options.getData().isBlank() ? usual : options.getData();
      System.out.println(study.title() + (data.isEmpty() ? "" : ", on " + data));
      StudyRun.Ending ending = new StudyRun(study, options, loader).run(this::show);
      ending.lead().forEach(System.out::println);
      if (ending.report() != null) {
        System.out.println("Report: " + ending.report());
      }
      if (ending.failure() != null) {
        throw new EmgException(ending.failure());
      }
      return true;
    } catch (Exception | OutOfMemoryError e) {
      System.err.println("EmgStudy: " + Failures.reason(e));
      return false;
    }
  }

  /** A built-in study's name has no dot or slash. */
  private static Study study(String name) {
    boolean isBuiltIn = Studies.ALL.stream().map(Study::name).anyMatch(name::equalsIgnoreCase);
    if (!isBuiltIn && (name.matches(".*[./\\\\].*") || new File(name).isFile())) {
      return StudyFile.read(Path.of(name)).study();
    }
    try {
      return Studies.named(name);
    } catch (EmgException e) {
      throw new EmgException(
          e.getMessage() + " Or name a study file first, as in EmgStudy my.study -out results.");
    }
  }

  private void show(Progress progress) {
    boolean edge =
        progress.finished() == progress.resumed() || progress.finished() == progress.total();
    if (edge || progress.elapsed().minus(lastLine).compareTo(BETWEEN_LINES) >= 0) {
      lastLine = progress.elapsed();
      System.out.println("  " + progress);
    }
  }

  private String help() {
    StringBuilder help =
        new StringBuilder(
            "Usage: weka.Run .EmgStudy <study or file.study> [-data PATH] -out DIR [options]\n\n");
    help.append(globalInfo()).append("\n\nStudies:\n");
    Studies.ALL.forEach(
        study -> help.append(Text.format("  %-21s%s%n", study.name(), study.title())));
    return help
        + "\nOptions:\n"
        + Options.help(new StudyOptions())
        + "\nOptions for reading the recordings:\n"
        + Options.help(new EmgLoader());
  }
}
