package emg.read;

import emg.EmgException;
import emg.Warnings;
import emg.io.TextEncoding;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the user asked of reading. An option that is not given leaves the choice to the file. */
public final class ReadOptions {
  public static final ReadOptions NONE = new ReadOptions(Map.of());

  /** Each value has its option's type, and is not the one for an option that is absent. */
  private final Map<ReadOption<?>, Object> values;

  private ReadOptions(Map<ReadOption<?>, Object> values) {
    this.values = values;
  }

  /** Reads a command line. */
  public static ReadOptions parse(String... words) {
    ReadOptions options = NONE;
    for (int i = 0; i < words.length; i++) {
      ReadOption<?> option = ReadOption.withFlag(words[i]);
      if (!option.isSwitch() && i + 1 == words.length) {
        throw new EmgException(option.flag() + " needs a value. Give one, or leave it out.");
      } else if (options.has(option)) {
        throw new EmgException(option.flag() + " is given more than once. Keep one.");
      }
      options = options.withTyped(option, option.isSwitch() ? "true" : words[++i]);
    }
    return options;
  }

  @SuppressWarnings("unchecked")
  public <T> T get(ReadOption<T> option) {
    return (T) values.getOrDefault(option, option.absent());
  }

  public boolean has(ReadOption<?> option) {
    return values.containsKey(option);
  }

  /** The options that are given, in the order in which they are written. */
  public List<ReadOption<?>> given() {
    return ReadOption.all().stream().filter(this::has).toList();
  }

  public <T> ReadOptions with(ReadOption<T> option, T value) {
    Map<ReadOption<?>, Object> changed = new HashMap<>(values);
    changed.put(option, value);
    changed.remove(option, option.absent());
    return new ReadOptions(changed);
  }

  /** Sets an option to a value as the user typed it. */
  public <T> ReadOptions withTyped(ReadOption<T> option, String text) {
    return with(option, option.parse(text));
  }

  public ReadOptions without(ReadOption<?>... options) {
    Map<ReadOption<?>, Object> kept = new HashMap<>(values);
    kept.keySet().removeAll(List.of(options));
    return new ReadOptions(kept);
  }

  public ReadOptions only(ReadOption<?>... options) {
    Map<ReadOption<?>, Object> kept = new HashMap<>(values);
    kept.keySet().retainAll(List.of(options));
    return new ReadOptions(kept);
  }

  public ReadOptions overriddenBy(ReadOptions other) {
    Map<ReadOption<?>, Object> merged = new HashMap<>(values);
    merged.putAll(other.values);
    return new ReadOptions(merged);
  }

  /** A value as it is typed; empty if the option is not given. */
  public <T> String text(ReadOption<T> option) {
    return has(option) ? option.write(get(option)) : "";
  }

  /** The words of a command line that gives these options. */
  public String[] words() {
    return given().stream()
        .flatMap(
            option ->
                option.isSwitch()
                    ? Stream.of(option.flag())
                    : Stream.of(option.flag(), text(option)))
        .toArray(String[]::new);
  }

  /** The rate in Hz, or 0 to leave it to the file. */
  public double rate() {
    return get(ReadOption.RATE);
  }

  public List<String> channels() {
    return get(ReadOption.CHANNELS);
  }

  public String label() {
    return get(ReadOption.LABEL);
  }

  public List<String> variable() {
    return get(ReadOption.VARIABLE);
  }

  public String pattern() {
    return get(ReadOption.PATTERN);
  }

  public String time() {
    return get(ReadOption.TIME);
  }

  public List<String> ids() {
    return get(ReadOption.IDS);
  }

  public List<String> targets() {
    return get(ReadOption.TARGETS);
  }

  public String labelFile() {
    return get(ReadOption.LABEL_FILE);
  }

  public AxisOrder axes() {
    return get(ReadOption.AXES);
  }

  public boolean continuous() {
    return get(ReadOption.CONTINUOUS);
  }

  /** The encoding of a header whose format has a charset of its own, which -encoding overrules. */
  public TextEncoding encodingOr(Charset stated) {
    return TextEncoding.of(get(ReadOption.ENCODING).or(() -> Optional.of(stated)));
  }

  public TextEncoding encoding() {
    return TextEncoding.of(get(ReadOption.ENCODING));
  }

  /** Whether the file's labels are to be ignored. */
  public boolean withoutLabels() {
    return label().equalsIgnoreCase("none");
  }

  /** Whether a column or variable is named to hold the labels. */
  public boolean namesLabel() {
    return !label().isEmpty() && !withoutLabels();
  }

  /** The columns and variables that -label, -time, -ids and -targets name. */
  public List<String> namedColumns() {
    return Stream.of(
            Stream.of(label(), time()),
            ids().stream().map(ColumnLookup::columnOf),
            targets().stream())
        .flatMap(items -> items)
        .filter(item -> !item.isEmpty() && !item.equalsIgnoreCase("none"))
        .toList();
  }

  /** Whether the samples of rest are kept, which several options imply: also a name for label 0. */
  public boolean keepsRest() {
    return has(ReadOption.KEEP_REST)
        || has(ReadOption.TARGETS)
        || has(ReadOption.SHARE_REST)
        || continuous()
        || !get(ReadOption.RENAME).getOrDefault("0", Span.REST).equalsIgnoreCase(Span.REST);
  }

  /** Whether what is known to be rest is added to the movements, and nothing else between them. */
  public boolean addsRest() {
    return get(ReadOption.ADD_REST).orElse(false) && !keepsRest();
  }

  /**
   * Whether each movement takes the nearer half of the rest on each side. With targets it does,
   * since a cut at a label would tell a regression where the movement starts.
   */
  public boolean sharesRest() {
    return (has(ReadOption.SHARE_REST) || has(ReadOption.TARGETS) && !has(ReadOption.KEEP_REST))
        && !continuous();
  }

  /** How many missing samples in a row may be filled. */
  public int longestGap(double sampleRate) {
    return get(ReadOption.FILL_GAPS)
        .map(
            gap ->
                (int) ((gap.inSamples() ? gap.amount() : gap.amount() * sampleRate / 1000) + 1e-6))
        .orElse(0);
  }

  /** Warns if an option is given, since the file at hand has no use for it. */
  public void warnIfGiven(ReadOption<?> option) {
    if (has(option)) {
      Warnings.warn(option.unusedWarning());
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ReadOptions that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return String.join(" ", words());
  }
}
