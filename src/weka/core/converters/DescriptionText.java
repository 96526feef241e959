package weka.core.converters;

import emg.Text;
import emg.read.OtherReading;
import emg.read.source.FileDescription;
import emg.read.source.SourceFile;
import emg.signal.RateRange;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The text of -describe. */
final class DescriptionText {
  private static final int MOST_RECORDINGS = 20;

  private final StringBuilder text = new StringBuilder();

  private DescriptionText() {}

  /** With a problem, the file that has it is the one that is described. */
  static String of(LoadRequest request, LoadResult reading) {
    SourceSurvey survey = SourceSurvey.of(request, "");
    String place = reading.problem().map(survey::placeOf).orElse("");
    if (!place.isEmpty() && !place.equals(survey.shown().orElseThrow().place())) {
      survey = SourceSurvey.of(request, place);
    }
    DescriptionText account = new DescriptionText();
    account.line(request.data().toString());
    if (survey.files().size() > 1 || survey.shown().isEmpty()) {
      account.files(survey.files());
    }
    if (request.options().pattern().isEmpty()) {
      survey.proposal().ifPresent(it -> account.line("\nThe names suggest -pattern '" + it + "'"));
    }
    if (survey.description().isPresent()) {
      account.file(survey.shown().orElseThrow().place(), survey.description().get());
    }
    reading.trials().ifPresent(account::trials);
    if (!reading.warnings().isEmpty()) {
      account.line("\nWarnings");
      reading.warnings().forEach(warning -> account.line("  " + warning));
    }
    return account.text.toString();
  }

  private void files(List<SourceFile> files) {
    List<SourceFile> recordings = files.stream().filter(f -> f.recording().isPresent()).toList();
    if (!recordings.isEmpty()) {
      line("\n" + Text.count(recordings.size(), "recording"));
      List<List<String>> rows = new ArrayList<>();
      for (SourceFile file : recordings.subList(0, Math.min(recordings.size(), MOST_RECORDINGS))) {
        List<String> row = new ArrayList<>(List.of(file.place()));
        file.fields().forEach((field, value) -> row.add(field + " " + value));
        rows.add(row);
      }
      table(rows);
      if (recordings.size() > rows.size()) {
        line(Text.format("  and %,d more", recordings.size() - rows.size()));
      }
    }
    Map<String, List<SourceFile>> others =
        files.stream()
            .filter(file -> file.recording().isEmpty())
            .collect(Collectors.groupingBy(SourceFile::note, TreeMap::new, Collectors.toList()));
    if (!others.isEmpty()) {
      line("\nPassed over");
      table(
          others.values().stream()
              .flatMap(List::stream)
              .map(file -> List.of(file.place(), file.note()))
              .toList());
    }
  }

  private void file(String place, FileDescription description) {
    line("\n" + place + ": " + description.format());
    table(
        description.items().stream()
            .map(item -> List.of(item.name(), item.role().toString(), item.detail(), item.why()))
            .toList());
    description.facts().forEach(fact -> line("  " + fact));
    for (OtherReading choice : description.alternatives()) {
      line("  Or " + choice.commandLine() + ": " + choice.meaning());
    }
  }

  private void trials(TrialSet set) {
    line(
        Text.format(
            "\n%s of %s at %s, %s",
            Text.count(set.trials().size(), "trial"),
            Text.count(set.channels().size(), "channel"),
            RateRange.of(set.trials().stream().mapToDouble(trial -> trial.signal().rate())),
            set.isUnitKnown() ? "in microvolts" : "in an unknown unit"));
    table(LoadResult.byClass(set));
    line("\n  channels: " + String.join(", ", set.channels()));
    if (!set.targets().isEmpty()) {
      line("  targets: " + String.join(", ", set.targets()));
    }
    for (String id : LoadResult.ids(set)) {
      Map<String, Long> counts =
          set.trials().stream()
              .filter(trial -> trial.id().get(id) != null)
              .collect(Collectors.groupingBy(trial -> trial.id().get(id), Collectors.counting()));
      line(
          LoadResult.valuesOf(id, set.trials()).stream()
              .map(value -> value + " (" + counts.get(value) + ")")
              .collect(Collectors.joining(", ", "  trials by " + id + ": ", "")));
    }
  }

  private void table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int c = 0; c < row.size(); c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder cells = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        cells.append(widths[c] == 0 ? "" : Text.format("  %-" + widths[c] + "s", row.get(c)));
      }
      line(cells.toString().stripTrailing());
    }
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
