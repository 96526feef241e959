package emg.read;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the name of a column or a variable says about it. */
public final class NameHints {
  private static final String NUMBER = "( ?(id|number|num|no|nr|index|idx|name|code|#))?";
  private static final Pattern TRIAL = pattern("trial( ?(id|number|no))?");

  /** Names that are believed unless the values speak against them. */
  private static final Map<Role, Pattern> PLAIN =
      patterns(
          Map.of(
              Role.TIME,
              "t|times?|zeit|temps|tiempo|tempo|tijd|zaman|seconds|secs?|m(illi)?s|millis|micros"
                  + "|date ?time|.*time ?stamps?.*|elapsed.*|time .*|.* time",
              Role.COUNTER,
              "index|idx|samples?|sample ?(index|number|num|no|nr|count|id)|n|no|nr|#"
                  + "|(sub ?)?frames?|row|nseq|count(er)?|id|unnamed: 0|packet.*",
              Role.LABEL,
              "labels?|class(es)?|gestures?|movements?|motion|grasp|activity|target|(re)?stimulus"
                  + "|(class|gesture|movement) ?(id|name|label)|klasse|classe|clase",
              Role.SUBJECT,
              "(subject|participant)( ?id)?",
              Role.SESSION,
              "session( ?id)?",
              Role.REPETITION,
              "(re)?repetition|rep|" + TRIAL.pattern(),
              Role.LEFT_OUT,
              "date|comments?|notes?"));

  /** Names that are believed only if the values bear them out. */
  private static final Map<Role, Pattern> HINTS =
      patterns(
          Map.of(
              Role.COUNTER,
              "unnamed: ?[\\d.]+|level ?0|index[ .]?\\d+",
              Role.LABEL,
              "(y|labels?) ?(train|test|val)\\w*|(train|test|val)\\w*"
                  + " y|y|(?!(n|no|nb|num|number|ch|chan|channel) )\\w+"
                  + " (labels?|class|gesture)|(label|class|gesture|movement|motion|grasp|grip|pose|posture|action|activity|task"
                  + "|category|geste|gesto|bewegung|movimiento|etiqueta)"
                  + NUMBER,
              Role.SUBJECT,
              "(subjects?|subj|participant|user|person|patient|volunteer|proband|sujeto|sujet)"
                  + NUMBER,
              Role.SESSION,
              "(sessions?|sess|day|visit|sitzung|sesi[oó]n)" + NUMBER,
              Role.REPETITION,
              "(repetitions?|reps?|repeat|trials?|take|run|attempt|cycle|wiederholung|versuch"
                  + "|repetici[oó]n)"
                  + NUMBER));

  private static final Pattern WHICH_CHANNEL =
      pattern("(ch|chan|channel|electrode|muscle|sensor)" + NUMBER);
  private static final Pattern CHANNEL = pattern("(ch|.*emg|electrode).*");

  /** Temporalis and adductor magnus are shortened as temperature and magnetometer are. */
  private static final Pattern MUSCLE_OR_SENSOR =
      pattern("(.*[^a-z])?(temp|mag(?! ?[xyz]\\b))([^a-z].*)?");

  private static final Pattern EMG = Pattern.compile("(?i)emg");

  private static final Pattern NOT_EMG =
      Pattern.compile(
          "(?i)(?<![a-z])(acc(el[a-z]*)?[xyz]?|gyro?(scope)?[xyz]?|mag(netometer)?[xyz]?|imu"
              + "|quat(ernion)?|orientation|roll|pitch|yaw|force|torque|angle|temp(erature)?"
              + "|batt(ery)?|status|trig(ger)?|sync|markers?|events?|e[eock]g|resp)(?![a-z])");

  private NameHints() {}

  public static boolean isCalledEmg(String name) {
    return EMG.matcher(name).find();
  }

  /** Whether a name is that of another kind of sensor, such as acc_x or force. */
  public static boolean isOtherSensor(String name) {
    return NOT_EMG.matcher(name).find();
  }

  /** Whether a column's name or unit says that it holds times. */
  public static boolean isTime(TableColumn column) {
    return column.kind() == TableColumn.Kind.TIME
        || plain(column.name()).equals(Optional.of(Role.TIME)) && !column.isVoltage()
        || TimeUnits.secondsIn(column.unit()).isPresent();
  }

  /** Whether a name is that of something other than a signal. */
  public static boolean isKnown(String name) {
    return role(name).isPresent();
  }

  public static Optional<Role> plain(String name) {
    return find(PLAIN, name);
  }

  public static Optional<Role> hinted(String name) {
    return find(HINTS, name);
  }

  /** The role that a plain name gives, or else a hint. */
  public static Optional<Role> role(String name) {
    return plain(name).or(() -> hinted(name));
  }

  /** A trial's number gives way to a column of repetitions. */
  public static boolean isTrial(String name) {
    return TRIAL.matcher(words(name)).matches();
  }

  public static boolean isChannel(String name) {
    return CHANNEL.matcher(name).matches();
  }

  /** Whether a column's cells would be the names or numbers of channels. */
  public static boolean namesChannels(String name) {
    return WHICH_CHANNEL.matcher(words(name)).matches();
  }

  public static boolean isMuscleOrSensor(String name) {
    return MUSCLE_OR_SENSOR.matcher(words(name)).matches();
  }

  private static Optional<Role> find(Map<Role, Pattern> patterns, String name) {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    String words = words(name);
    return patterns.keySet().stream()
        .filter(role -> patterns.get(role).matcher(words).matches())
        .findFirst();
  }

  private static String words(String name) {
    return name.replace('_', ' ').replace('İ', 'I').replace('ı', 'i');
  }

  private static Map<Role, Pattern> patterns(Map<Role, String> regexes) {
    Map<Role, Pattern> patterns = new EnumMap<>(Role.class);
    regexes.forEach((role, regex) -> patterns.put(role, pattern(regex)));
    return patterns;
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /** Whether a column or variable of one of these names, or else -ids, may give subjects. */
  public static boolean mayNameSubjects(Stream<String> names, ReadOptions options) {
    return !options.ids().isEmpty()
        || names.anyMatch(name -> role(name).equals(Optional.of(Role.SUBJECT)));
  }
}
