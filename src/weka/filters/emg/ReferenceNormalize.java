package weka.filters.emg;

import emg.EmgException;
import emg.Text;
import emg.signal.Conditioner;
import emg.signal.Length;
import emg.signal.Signal;
import emg.signal.condition.ReferenceScaling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.OptionMetadata;
import weka.emg.Ids;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/**
 * Gives each channel in per cent of its level in the reference trials of the same subject and
 * session.
 *
 * <p>Those of the first batch keep their levels. A new subject or session takes them from the batch
 * at hand and is then forgotten, so a result never depends on earlier test batches.
 */
public class ReferenceNormalize extends ConditioningFilter {
  private static final long serialVersionUID = 1L;

  private String reference = "";
  private String window = "500ms";

  private HashMap<Sitting, ReferenceScaling> known;

  /** One wearing of the electrodes. Either id may be null. */
  private record Sitting(String subject, String session) implements Serializable {
    private static final long serialVersionUID = 1L;

    static Sitting of(TrialRow trial) {
      return new Sitting(trial.id().subject(), trial.id().session());
    }

    @Override
    public String toString() {
      String who = subject == null ? "the recordings" : "subject '" + subject + "'";
      return session == null ? who : who + " in session '" + session + "'";
    }
  }

  @Override
  public String globalInfo() {
    return "Gives each channel in per cent of a reference level, such as that of a maximal"
        + " voluntary contraction (%MVC). The level is the channel's largest RMS over any window"
        + " in the reference trials of the same subject and session. The reference is a class, or"
        + " else all their trials.\n\n"
        + "Remove any offset first with BandPass. An accuracy after this step assumes such"
        + " trials from every new subject and session.";
  }

  @Override
  public void checkOptions() {
    Length.parse("-window", window);
  }

  /** A named reference is a calibration, which every side of a split needs. */
  @Override
  public boolean learns() {
    return reference.isBlank();
  }

  @Override
  public boolean usesLabels() {
    return !reference.isBlank();
  }

  @Override
  public boolean adaptsToNew(String id) {
    return learns() && List.of(Ids.SUBJECT, Ids.SESSION).contains(id);
  }

  /** No row is ever removed, but this makes FilteredClassifier end the batch and hear why. */
  @Override
  public boolean mayRemoveInstanceAfterFirstBatchDone() {
    return true;
  }

  @Override
  boolean keepsUnit() {
    return false;
  }

  @Override
  boolean needsItsBatch(TrialRow trial) {
    return !known.containsKey(Sitting.of(trial));
  }

  @Override
  protected Conditioner conditionerFor(List<TrialRow> trials) {
    warnOfOffset(trials);
    known = new HashMap<>(levelsOf(trials, false));
    return known.get(Sitting.of(trials.get(0)));
  }

  @Override
  public Conditioner conditioner() {
    Conditioner only = super.conditioner();
    if (known.size() > 1) {
      throw new EmgException(
          "%s has levels for %d subjects or sessions, and a model can hold only one set. Apply"
              + " it to the table first, in Preprocess, or train on one subject and session.",
          name(), known.size());
    }
    return only;
  }

  @Override
  Function<TrialRow, Conditioner> conditionersOf(List<TrialRow> trials) {
    Map<Sitting, ReferenceScaling> levels =
        levelsOf(trials.stream().filter(this::needsItsBatch).toList(), true);
    if (!levels.isEmpty() && reference.isBlank()) {
      warn(
          "the first batch lacked "
              + names(levels.keySet())
              + ", whose levels come from their own trials in this one. An accuracy on them has"
              + " used their unlabelled signal: report it apart.");
    }
    return trial -> known.getOrDefault(Sitting.of(trial), levels.get(Sitting.of(trial)));
  }

  private Map<Sitting, ReferenceScaling> levelsOf(List<TrialRow> trials, boolean isLater) {
    Map<Sitting, List<TrialRow>> references = new LinkedHashMap<>();
    for (TrialRow trial : trials) {
      List<TrialRow> own = references.computeIfAbsent(Sitting.of(trial), key -> new ArrayList<>());
      if (reference.isBlank() || reference.strip().equals(movementOf(trial))) {
        own.add(trial);
      }
    }
    requireReferences(references, isLater);
    Length length = Length.parse("-window", window);
    Map<Sitting, ReferenceScaling> levels = new LinkedHashMap<>();
    references.forEach(
        (sitting, own) -> {
          Stream<Signal> signals = own.stream().map(t -> t.sharedSignal(0, t.length()));
          levels.put(sitting, ReferenceScaling.of(signals, length));
          warnOfSilence(sitting, levels.get(sitting));
        });
    return levels;
  }

  private void requireReferences(Map<Sitting, List<TrialRow>> references, boolean isLater) {
    String remedy =
        isLater
            ? " Pass all their trials as one batch, or filter the whole table before training and"
                + " testing."
            : "";
    List<Sitting> lacking = withSoMany(0, references);
    if (!lacking.isEmpty()) {
      throw new EmgException(
          "there is no trial of the class '%s' for %s. The classes are %s. Add that recording"
              + " under the same subject and session, or leave -reference blank to take the"
              + " level from all trials.%s",
          reference.strip(), names(lacking), TrialTable.movements(getInputFormat()), remedy);
    }
    List<Sitting> alone = reference.isBlank() ? withSoMany(1, references) : List.of();
    String erased =
        "there is only one trial for "
            + names(alone)
            + ", and a level from each trial alone erases the differences of strength between"
            + " trials.";
    if (!alone.isEmpty() && isLater) {
      throw new EmgException(erased + remedy);
    } else if (!alone.isEmpty() && references.size() > 1) {
      warn(erased + " Check the subjects and sessions that the loader gives.");
    }
  }

  private static List<Sitting> withSoMany(int trials, Map<Sitting, List<TrialRow>> references) {
    return references.keySet().stream().filter(s -> references.get(s).size() == trials).toList();
  }

  private void warnOfSilence(Sitting sitting, ReferenceScaling levels) {
    List<String> channels = TrialTable.channels(getInputFormat());
    List<String> silent =
        IntStream.range(0, channels.size())
            .filter(c -> levels.level(c) == 0)
            .mapToObj(channels::get)
            .toList();
    if (!silent.isEmpty()) {
      warn(
          Text.format(
              "the reference level of %s is 0 for %s, so all its samples become 0. Check the"
                  + " electrode, or leave it out with -channels.",
              String.join(", ", silent), sitting));
    }
  }

  private static String names(Collection<Sitting> sittings) {
    return sittings.stream().map(Sitting::toString).collect(Collectors.joining(", "));
  }

  public String getReference() {
    return reference;
  }

  @OptionMetadata(
      displayName = "reference",
      description = "The class whose trials give the level, such as mvc. If blank, all trials do.",
      commandLineParamSynopsis = "-reference <class>",
      displayOrder = 1)
  public void setReference(String reference) {
    this.reference = reference;
  }

  public String getWindow() {
    return window;
  }

  @OptionMetadata(
      displayName = "window",
      description = "The window of the RMS, such as 500ms or 100samples.",
      commandLineParamSynopsis = "-window <length>",
      displayOrder = 2)
  public void setWindow(String window) {
    this.window = window;
  }
}
