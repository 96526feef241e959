package emg.read.arrange;

import emg.Text;
import emg.Warnings;
import emg.read.NameHints;
import emg.read.Role;
import emg.read.TimeUnits;
import emg.read.Unit;
import emg.read.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rate, units and names that other variables state for a recording. */
final class StatedFacts {
  private static final String RATE =
      "(emg[ _]?)?(fs|f_s|sf|sr|srate|sfreq|fsamp(le)?|samp(le|ling)?[ _]?(rate|freq(uency)?))(["
          + " _]?(emg|(in)?[ _]?(hz|hertz)))?";
  private static final String MAYBE_RATE = "(emg[ _]?)?(rate|freq(uency)?)([ _]?(emg|hz))?";
  private static final String INTERVAL = "isi|dt|sampl(e|ing)[ _]?(interval|period)";
  private static final String CHANNEL_NAMES =
      "(emg[ _]?)?(ch(an(nel)?)?s?|electrodes?|muscles?|signal|columns?)(["
          + " _]?(names?|labels?))?|names";
  private static final Pattern HERTZ = Pattern.compile("(?i)\\s*(\\d+(?:\\.\\d+)?)\\s*(hz)?\\s*");

  /** An interval without a unit is in seconds only if it is shorter. */
  private static final double LONGEST_INTERVAL = 0.025;

  private final StoredRecording recording;
  private final NearbyVariables around;
  private final Map<Variable, VariableRole> sources = new HashMap<>();
  private final List<Variable> rates;
  private final VariableReader reader;

  /** Asks for the numbers that it needs. */
  StatedFacts(StoredRecording recording, NearbyVariables around, VariableReader reader) {
    this.recording = recording;
    this.around = around;
    this.reader = reader;
    rates =
        Stream.of(RATE, MAYBE_RATE, INTERVAL)
            .map(name -> find(v -> v.size() == 1 && v.isCalled(name)))
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    rates.forEach(reader::want);
  }

  /** The variables that have given a fact so far. */
  Map<Variable, VariableRole> sources() {
    return Collections.unmodifiableMap(sources);
  }

  /** The stated rate, once the numbers have been read; else 0. */
  double rate() {
    List<Double> stated =
        rates.stream()
            .map(this::rate)
            .filter(rate -> rate > 0 && Double.isFinite(rate))
            .distinct()
            .toList();
    if (stated.size() > 1) {
      Warnings.warn("these give different rates, so none was used: " + Variable.list(rates) + ".");
    } else if (stated.size() == 1) {
      sources.put(
          rates.get(0),
          new VariableRole(Role.FACT, "it gives the rate, " + Text.number(stated.get(0)) + " Hz"));
    }
    return stated.size() == 1 ? stated.get(0) : 0;
  }

  /** One for each channel; empty where none is stated. */
  List<String> units(int channels) {
    return channels > 1 && channels == recording.arrays().size()
        ? IntStream.range(0, channels)
            .mapToObj(c -> ofVector(c, own -> own.sharedUnits(channels).get(c)))
            .toList()
        : sharedUnits(channels);
  }

  /** The names of vectors that are a channel each: those beside them, or else their own. */
  List<String> vectorNames() {
    List<String> own = VariablePaths.channelNames(recording.arrays());
    List<String> stated =
        IntStream.range(0, own.size())
            .mapToObj(c -> ofVector(c, StatedFacts::name).orElse(own.get(c)))
            .toList();
    return own.get(0).isEmpty() && stated.stream().distinct().count() > 1 ? stated : own;
  }

  private Optional<String> name() {
    List<String> indices = recording.first().indices();
    return texts(
            v ->
                v.size() == 1
                    && !indices.isEmpty()
                    && v.indices().equals(indices)
                    && v.isCalled("name|label|title|muscle|ch(an(nel)?)?([ _]?name)?"),
            "the name of a channel")
        .map(texts -> texts.get(0));
  }

  /** Asks what is stated for one of the recording's vectors. */
  private <T> T ofVector(int vector, Function<StatedFacts, T> question) {
    StatedFacts own =
        new StatedFacts(
            new StoredRecording(recording.home(), List.of(recording.arrays().get(vector))),
            around,
            new VariableReader());
    T answer = question.apply(own);
    sources.putAll(own.sources);
    return answer;
  }

  private List<String> sharedUnits(int channels) {
    List<String> units =
        texts(
                v ->
                    v.isCalled("(emg[ _]?|ch(an(nel)?)?[ _]?)?units?")
                        && (v.size() == channels
                            || v.size() == 1 && Unit.find(v.texts().get(0)).isPresent()),
                "the unit")
            .orElse(List.of(""));
    return units.size() == channels ? units : Collections.nCopies(channels, units.get(0));
  }

  /** Biopac and FieldTrip call the names of channels labels. */
  Optional<List<String>> channelNames(int channels, boolean mayBeLabels) {
    boolean isBiopac = !rates.isEmpty() && rates.get(0).isCalled("isi");
    return texts(
        v ->
            v.size() == channels
                && (v.isCalled(CHANNEL_NAMES)
                    || v.isCalled("labels?") && (isBiopac || channels > 1 && !mayBeLabels)),
        "the names of the channels");
  }

  Optional<List<String>> classNames(long classes) {
    return texts(
        v -> v.size() == classes && v.isCalled(".*(label|class|gesture|mov|name).*"),
        "the names of the classes");
  }

  private Optional<List<String>> texts(Predicate<Variable> test, String what) {
    List<Variable> found = find(v -> !v.texts().isEmpty() && test.test(v));
    if (found.size() != 1) {
      return Optional.empty();
    }
    sources.put(found.get(0), new VariableRole(Role.FACT, "it gives " + what));
    return Optional.of(found.get(0).texts().stream().map(String::strip).toList());
  }

  /** Another sensor's are passed over, and those of the EMG come first. */
  private List<Variable> find(Predicate<Variable> test) {
    List<Variable> found =
        around.nearest(
            recording,
            v ->
                v.isVector()
                    && test.test(v)
                    && (!RecordingFinder.isOtherSensor(v)
                        || RecordingFinder.isOtherSensor(recording.first())));
    List<Variable> ofEmg = found.stream().filter(v -> NameHints.isCalledEmg(v.name())).toList();
    return ofEmg.isEmpty() ? found : ofEmg;
  }

  private double rate(Variable variable) {
    if (!variable.isNumeric()) {
      Matcher hertz = HERTZ.matcher(variable.texts().get(0));
      return hertz.matches() && !variable.isCalled(INTERVAL)
          ? Double.parseDouble(hertz.group(1))
          : 0;
    }
    double number = reader.want(variable).numbers()[0];
    if (!variable.isCalled(INTERVAL)) {
      return number;
    }
    double seconds =
        texts(
                v -> v.isCalled(Pattern.quote(variable.ownName()) + "[ _]?units?"),
                "the unit of the interval")
            .flatMap(unit -> TimeUnits.secondsIn(unit.get(0)))
            .orElse(number < LONGEST_INTERVAL ? 1 : Double.NaN);
    return Double.parseDouble(Text.number(1 / (number * seconds)));
  }
}
