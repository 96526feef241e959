package emg.read;

import emg.Warnings;
import emg.signal.Length;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the user asked of the readers. A blank text or a rate of 0 leaves the choice to the file.
 *
 * @param fillGaps the longest gap to fill, as a {@link Length}
 * @param axes the stored axes, such as trial,channel,sample
 * @param binary the type of raw values without a header, such as int16
 * @param ids the columns or variables that are ids
 * @param targets the columns or variables to regress on
 * @param labelFile the name of a file of labels beside the recording, in which {name} is the
 *     recording's own
 * @param time the column or variable of times, or none
 * @param continuous whether every sample is to be in exactly one trial, which has the id
 *     first_sample, so that the recording can be put together again
 * @param shareRest whether each movement takes the nearer half of the rest on each side
 */
public record ReadOptions(
    double rate,
    String channels,
    String label,
    String variable,
    String unit,
    boolean keepRest,
    boolean cueLabels,
    String fillGaps,
    String axes,
    String binary,
    String sheet,
    String encoding,
    String ids,
    String targets,
    String labelFile,
    String time,
    boolean continuous,
    boolean shareRest) {

  /** Leaves every choice to the file. */
  public static final ReadOptions NONE = new ReadOptions(0, "", "", "", "", false, false, "");

  /** With the options from -axes on left to the file. */
  public ReadOptions(
      double rate,
      String channels,
      String label,
      String variable,
      String unit,
      boolean keepRest,
      boolean cueLabels,
      String fillGaps) {
    this(
        rate, channels, label, variable, unit, keepRest, cueLabels, fillGaps, "", "", "", "", "",
        "", "", "", false, false);
  }

  /** Every option as text, by its flag. One that is not given is empty, and a set switch "true". */
  public Map<String, String> byFlag() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("-rate", rate == 0 ? "" : Double.toString(rate));
    all.put("-channels", channels);
    all.put("-label", label);
    all.put("-variable", variable);
    all.put("-unit", unit);
    all.put("-keep-rest", keepRest ? "true" : "");
    all.put("-cue-labels", cueLabels ? "true" : "");
    all.put("-fill-gaps", fillGaps);
    all.put("-axes", axes);
    all.put("-binary", binary);
    all.put("-sheet", sheet);
    all.put("-encoding", encoding);
    all.put("-ids", ids);
    all.put("-targets", targets);
    all.put("-label-file", labelFile);
    all.put("-time", time);
    all.put("-continuous", continuous ? "true" : "");
    all.put("-share-rest", shareRest ? "true" : "");
    return all;
  }

  /** The same but for one option, given as in {@link #byFlag}. */
  public ReadOptions with(String flag, String value) {
    Map<String, String> all = byFlag();
    if (all.put(flag, value) == null) {
      throw new IllegalArgumentException("Not an option of the readers: " + flag);
    }
    return new ReadOptions(
        all.get("-rate").isEmpty() ? 0 : Double.parseDouble(all.get("-rate")),
        all.get("-channels"),
        all.get("-label"),
        all.get("-variable"),
        all.get("-unit"),
        Boolean.parseBoolean(all.get("-keep-rest")),
        Boolean.parseBoolean(all.get("-cue-labels")),
        all.get("-fill-gaps"),
        all.get("-axes"),
        all.get("-binary"),
        all.get("-sheet"),
        all.get("-encoding"),
        all.get("-ids"),
        all.get("-targets"),
        all.get("-label-file"),
        all.get("-time"),
        Boolean.parseBoolean(all.get("-continuous")),
        Boolean.parseBoolean(all.get("-share-rest")));
  }

  /** Whether the file's labels are to be ignored. */
  public boolean withoutLabels() {
    return label.equalsIgnoreCase("none");
  }

  /** Whether a column or variable is named to hold the labels. */
  public boolean namesLabel() {
    return !label.isEmpty() && !withoutLabels();
  }

  /** How many missing samples in a row may be filled. */
  public int longestGap(double sampleRate) {
    if (fillGaps.isEmpty()) {
      return 0;
    }
    Length gap = Length.parse("-fill-gaps", fillGaps);
    return (int) ((gap.inSamples() ? gap.amount() : gap.amount() * sampleRate / 1000) + 1e-6);
  }

  /** Warns if any of these options was given, since the file at hand has no use for it. */
  public void warnIfGiven(String... flags) {
    Map<String, String> given = byFlag();
    for (String flag : flags) {
      if (!given.get(flag).isEmpty()) {
        Warnings.warn(flag + " does not apply to this kind of file and was not used.");
      }
    }
  }
}
