package weka.filters.emg;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.Length;
import emg.signal.Trial;
import emg.signal.TrialId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.emg.Options;
import weka.emg.TrialRow;

/** Cuts each trial into consecutive parts, which then count as repetitions. */
public class SplitTrials extends TrialFilter {
  private static final long serialVersionUID = 1L;

  private int parts = 4;
  private String gap = "250ms";

  @Override
  public String globalInfo() {
    return "Cuts each trial into parts of equal length, which become trials and repetitions of"
        + " their own. Use it when each movement was recorded as one long hold, so that"
        + " there is something to hold out. For a recording of several contractions, use"
        + " Bursts.\n\n"
        + "Parts of one hold are more alike than separate attempts, so an accuracy on them"
        + " is higher than that on a new attempt. A gap between the parts keeps neighbouring"
        + " samples from standing on both sides of a split.";
  }

  @Override
  public void checkOptions() {
    Options.require(parts >= 2, "-parts", parts, "2 or more");
    gapLength();
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  public boolean makesTrials() {
    return true;
  }

  @Override
  protected Instances outputFormat(Instances input) {
    return input;
  }

  @Override
  protected void fit(List<TrialRow> trials) {
    Warnings.warn(
        name()
            + ": parts of one recording are more alike than separate attempts, so holding parts"
            + " out flatters the accuracy. Say so when you report it, or record more repetitions.");
  }

  @Override
  protected void process(List<TrialRow> trials) {
    pushPieces(trials, this::cut);
  }

  private Stream<Trial> cut(TrialRow row) {
    long skipped = gapLength().map(length -> length.samples(row.rate())).orElse(0);
    long size = (row.length() - (parts - 1) * skipped) / parts;
    if (size < 1) {
      throw new EmgException(
          "%s has %s, too few for %d parts with gaps of %,d. Use fewer -parts or a shorter"
              + " -gap.",
          row, Text.count(row.length(), "sample"), parts, skipped);
    }
    Trial whole = row.unlabelled();
    return IntStream.range(0, parts)
        .mapToObj(
            part -> {
              int from = (int) (part * (size + skipped));
              return whole.slice(from, from + (int) size).with(idOf(row.id(), part + 1), null);
            });
  }

  /** Repetitions 1 and 2 in three parts become 1 to 6. Any other name gets the part behind it. */
  private TrialId idOf(TrialId id, int part) {
    String whole = Objects.requireNonNullElse(id.repetition(), "1");
    String repetition =
        whole.matches("[1-9]\\d{0,8}")
            ? String.valueOf((Long.parseLong(whole) - 1) * parts + part)
            : whole + "." + part;
    return id.with(
        id.subject(),
        id.session(),
        repetition,
        id.trial() == null ? null : id.trial() + "#" + part);
  }

  private Optional<Length> gapLength() {
    return Length.parseOrZero("-gap", gap);
  }

  public int getParts() {
    return parts;
  }

  @OptionMetadata(
      displayName = "parts",
      description = "How many parts each trial is cut into: 2 or more.",
      displayOrder = 1)
  public void setParts(int parts) {
    this.parts = parts;
  }

  public String getGap() {
    return gap;
  }

  @OptionMetadata(
      displayName = "gap",
      description =
          "How much signal is dropped between two parts, such as 250ms or 50samples, or 0 for"
              + " none.",
      commandLineParamSynopsis = "-gap <length>",
      displayOrder = 2)
  public void setGap(String gap) {
    this.gap = gap;
  }
}
