package weka.filters.emg;

import emg.inspect.Offsets;
import emg.inspect.TrialFingerprint;
import emg.signal.Conditioner;
import emg.signal.condition.Baseline;
import emg.signal.condition.OffsetGuard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import weka.core.Instances;
import weka.emg.TrialFingerprints;
import weka.emg.TrialRow;

/**
 * What the channels of a first batch lie around.
 *
 * @param isEnvelope whether Envelope has made the signals, whose mean is then known to be a level
 */
record BatchBaselines(List<Baseline> channels, boolean isEnvelope, double rate) {
  static BatchBaselines of(Instances table, List<TrialRow> trials) {
    boolean isEnvelope = table.relationName().contains(Envelope.class.getName());
    List<Offsets.Source> sources =
        trials.stream()
            .map(trial -> new Offsets.Source(trial.length(), trial.rate(), trial::sample))
            .toList();
    return new BatchBaselines(
        Offsets.of(isEnvelope ? List.of() : sources, trials.get(0).channelCount()),
        isEnvelope,
        trials.stream().mapToDouble(TrialRow::rate).min().orElseThrow());
  }

  /** The warning about a mean that may be an offset or a level, given a glance at each trial. */
  Optional<String> doubt(List<TrialFingerprint> glances) {
    return isEnvelope ? Optional.empty() : Offsets.doubt(channels, glances, rate);
  }

  /** A step that no offset reaches, in these trials or in later ones. */
  Conditioner guard(Conditioner step, OffsetGuard.Effect effect, List<TrialRow> trials) {
    List<TrialFingerprint> glances =
        glances(trials).stream().filter(TrialFingerprint::isTelling).toList();
    List<OffsetGuard.Seen> seen = new ArrayList<>();
    for (Baseline baseline : channels) {
      int channel = seen.size();
      seen.add(
          new OffsetGuard.Seen(
              baseline,
              glances.stream().mapToDouble(glance -> glance.levels()[channel]).max().orElse(0),
              trials.stream()
                  .mapToDouble(trial -> Math.abs(trial.sample(channel, 0) - baseline.offset()))
                  .max()
                  .orElse(0)));
    }
    return new OffsetGuard(step, effect, seen);
  }

  static List<TrialFingerprint> glances(List<TrialRow> trials) {
    return trials.stream().map(TrialFingerprints::of).toList();
  }
}
