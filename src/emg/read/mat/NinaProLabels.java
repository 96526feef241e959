package emg.read.mat;

import emg.EmgException;
import emg.Warnings;
import emg.read.LabelConvention;
import emg.read.Names;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.signal.DataSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What the labels of a NinaPro file mean.
 *
 * @param database empty if the file only has NinaPro's variables
 * @param exercise the file's number, from 1; 0 if not known
 * @param repetitions one for each sample; empty if the file has none
 */
record NinaProLabels(Optional<NinaProDatabase> database, int exercise, double[] repetitions)
    implements LabelConvention {
  @Override
  public List<Span> trials(List<Span> runs, ReadOptions options) {
    List<Span> spans = repeated(runs, options);
    if (database.isEmpty()) {
      String prefix = exercise > 0 ? "E" + exercise + "_" : "";
      return renamed(spans, label -> prefix + label);
    }
    List<String> movements = database.get().movements();
    int offset = offset(database.get(), spans);
    return renamed(spans, label -> movements.get(Integer.parseInt(label) + offset - 1));
  }

  @Override
  public DataSet dataSet() {
    return database.map(db -> db.dataSet).orElse(DataSet.OTHER);
  }

  @Override
  public List<String> movements(ReadOptions options) {
    List<String> movements = database.map(NinaProDatabase::movements).orElse(List.of());
    if (options.keepsRest() && !options.sharesRest() && database.isPresent()) {
      movements.add(Span.REST);
    }
    return movements;
  }

  /** Rest, whose own numbers are unreliable, joins the repetition that follows it. */
  private List<Span> repeated(List<Span> runs, ReadOptions options) {
    List<Span> moving = new ArrayList<>();
    for (Span run : runs) {
      int middle = run.start() + run.length() / 2;
      if (!isRest(run)) {
        moving.add(
            middle < repetitions.length && repetitions[middle] > 0
                ? run.repeated(Names.of(repetitions[middle]))
                : run);
      }
    }
    moving = Span.numbered(moving);
    if (!options.keepsRest()) {
      return moving;
    }
    List<Span> all = new ArrayList<>();
    int next = 0;
    for (Span run : runs) {
      String repetition =
          moving.isEmpty() ? null : moving.get(Math.min(next, moving.size() - 1)).repetition();
      all.add(isRest(run) ? run.labelled(Span.REST).repeated(repetition) : moving.get(next++));
    }
    return all;
  }

  private static boolean isRest(Span run) {
    return run.movement() == null || run.movement().equals("0");
  }

  private int offset(NinaProDatabase db, List<Span> spans) {
    int[] labels =
        spans.stream()
            .map(Span::movement)
            .filter(label -> !label.equals(Span.REST))
            .mapToInt(label -> label.matches("\\d{1,9}") ? Integer.parseInt(label) : -1)
            .sorted()
            .toArray();
    if (labels.length == 0) {
      return 0;
    }
    int highest = labels[labels.length - 1];
    int known = exercise > 0 ? exercise : db.exerciseWith(highest);
    if (exercise == 0 && known > 0) {
      Warnings.warn(
          "the name gives no exercise. With %d movements, the file is taken as E%d.",
          highest, known);
    }
    return db.offset(known, labels[0], highest)
        .orElseThrow(
            () ->
                new EmgException(
                    "labels %d to %d do not fit %s of %s. Give the file its original name, such"
                        + " as S1_E1_A1.mat.",
                    labels[0],
                    highest,
                    known > 0 ? "file E" + known : "an exercise",
                    db.dataSet.title()));
  }

  private static List<Span> renamed(List<Span> spans, UnaryOperator<String> naming) {
    return spans.stream()
        .map(
            span ->
                span.movement().equals(Span.REST)
                    ? span
                    : span.labelled(naming.apply(span.movement())))
        .toList();
  }
}
