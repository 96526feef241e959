package emg.read.source;

import emg.EmgException;
import emg.Text;
import emg.read.InputFile;
import emg.read.Names;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that -label-file stands for among the files of a source. */
final class LabelFileNames {
  private static final Pattern FIELD = Pattern.compile("\\{([^{}]*)}");
  private static final String NAME = "name";
  private static final Pattern LABELS = Pattern.compile("(?i)label|annot|event|marker|cue");
  private static final String ONE_NUMBER = "\\D*\\d+\\D*";

  private LabelFileNames() {}

  /** The options of one recording, with its fields of -pattern filled in. */
  static ReadOptions optionsFor(Map<String, String> fields, ReadOptions options) {
    if (options.labelFile().isEmpty()) {
      return options;
    }
    String template = Names.composed(options.labelFile()).replace('\\', '/');
    String filled =
        FIELD
            .matcher(template)
            .replaceAll(field -> Matcher.quoteReplacement(valueOf(field.group(1), fields)));
    return options.with(ReadOption.LABEL_FILE, filled);
  }

  /** Accepts the files that could be some recording's labels. */
  static Predicate<InputFile> namesLike(String template) {
    String path = Names.composed(template).replace('\\', '/').replaceFirst("^(\\.\\.?/)+", "");
    Pattern names = Names.pattern("/", FIELD.split(path, -1), "[^/]+", "$");
    return input -> names.matcher(input.path()).find();
  }

  /** The options that make one of two files the other's labels, if its name suggests that. */
  static Optional<String> advice(String one, String other) {
    return adviceFor(fileName(one), fileName(other))
        .or(() -> adviceFor(fileName(other), fileName(one)));
  }

  private static Optional<String> adviceFor(String recording, String labels) {
    String stem = InputFile.withoutExtension(recording);
    if (!LABELS.matcher(labels).find() || LABELS.matcher(recording).find()) {
      return Optional.empty();
    }
    String option = "-label-file '" + labels + "'";
    if (labels.contains(stem)) {
      option = option.replaceFirst("(?<=')(.*?)" + Pattern.quote(stem), "$1{name}");
    } else if (recording.matches(ONE_NUMBER) && labels.matches(ONE_NUMBER)) {
      option = ("-pattern '" + recording + "' " + option).replaceAll("\\d+", "{repetition}");
    }
    return Optional.of(Text.format(" If %s holds labels, use %s.", labels, option));
  }

  private static String fileName(String place) {
    return place.substring(place.lastIndexOf('/') + 1);
  }

  private static String valueOf(String field, Map<String, String> fields) {
    if (field.strip().toLowerCase(Locale.ROOT).equals(NAME)) {
      return "{" + NAME + "}";
    }
    return fields.entrySet().stream()
        .filter(each -> each.getKey().equalsIgnoreCase(field.strip()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(
            () ->
                new EmgException(
                    "-label-file has the field {%s}, which -pattern lacks. Add it there, or use"
                        + " {name} for the recording's name without its extension.",
                    field));
  }
}
