package emg.feature;

import emg.EmgException;
import emg.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The names that -features takes: the features' own, their other names, and the literature's
 * groups.
 */
public final class FeatureNames {
  private enum Group {
    HTD("MAV, ZC, SSC, WL"),
    TDAR("MAV, ZC, SSC, WL, AR"),
    LS4("LS, MFL, MSR, WA"),
    TDPSD("M0, M2, M4, SPARSI, IRF, WLF"),
    HJORTH("ACT, MOB, COMP"),
    LS9("LS, MFL, MSR, WA, ZC, RMS, IEMG, DASDV, VAR"),
    TSTD("DAMV, DASDV, WA, ZC, MFL, SAMPEN, TDPSD"),
    ITD("SSI, COR, MDIFF, MLK"),
    COMB("WL, SSC, LD, AR9");

    private final String members;

    Group(String members) {
      this.members = members;
    }
  }

  /** What LibEMG, Too's toolbox and Phinyomark et al. call some features. */
  private enum OtherName {
    WAMP(TimeFeature.WA),
    IAV(TimeFeature.IEMG),
    MAVSLP(TimeFeature.MAVS),
    ISD(TimeFeature.SSI),
    MAVFD(TimeFeature.DAMV),
    SM(TimeFeature.SM2),
    VARE(TimeFeature.VAR),
    MAV1(TimeFeature.MMAV),
    MAV2(TimeFeature.MMAV2),
    LOG(TimeFeature.LD);

    private final TimeFeature feature;

    OtherName(TimeFeature feature) {
      this.feature = feature;
    }
  }

  /**
   * A feature as it was asked for.
   *
   * @param order the n of a name such as AR6, or 0
   */
  record Choice(TimeFeature feature, int order) {}

  private static final Pattern WITH_ORDER = Pattern.compile("AR([1-9]\\d{0,8})");

  private FeatureNames() {}

  /** Every group and feature with its meaning, a line for each. */
  public static List<String> help() {
    List<String> lines = new ArrayList<>();
    for (Group group : Group.values()) {
      lines.add(group + ": the group " + group.members);
    }
    for (TimeFeature feature : TimeFeature.values()) {
      String also =
          Stream.of(OtherName.values())
              .filter(other -> other.feature == feature)
              .map(other -> ", also called " + other)
              .collect(Collectors.joining());
      lines.add(feature + ": " + feature.description() + also);
    }

    return lines;
  }

  /**
   * Whether these features can be picked by name from a wider extraction: their columns are known
   * without the rate, and mean the same beside any other features and bands.
   */
  public static boolean canBePicked(String names) {
    return parse(names, false).stream()
        .noneMatch(it -> it.order > 0 || it.feature.needsRate() || it.feature == TimeFeature.RWE);
  }

  /**
   * Reads names separated by commas or plus signs.
   *
   * @param ofBands whether the series are bands already, so that MSWT takes no transform of its own
   */
  static List<Choice> parse(String names, boolean ofBands) {
    List<String> items = Text.items(names.replace('+', ','));
    if (items.isEmpty()) {
      throw invalid("is empty");
    }
    return items.stream().flatMap(item -> named(item, ofBands).stream()).toList();
  }

  private static List<Choice> named(String given, boolean ofBands) {
    String name = given.toUpperCase(Locale.ROOT);
    if (ofBands && name.equals(TimeFeature.MSWT.name())) {
      return parse(WaveletFormulas.OF_EACH_BAND, true);
    }
    Matcher order = WITH_ORDER.matcher(name);
    if (order.matches()) {
      return List.of(new Choice(TimeFeature.AR, Integer.parseInt(order.group(1))));
    }
    return find(TimeFeature.values(), name)
        .or(() -> find(OtherName.values(), name).map(other -> other.feature))
        .map(feature -> List.of(new Choice(feature, 0)))
        .or(() -> find(Group.values(), name).map(group -> parse(group.members, ofBands)))
        .orElseThrow(() -> invalid("'" + given + "' is not known" + hint(name)));
  }

  /** For the names that other programs have, and that mean no one feature here. */
  private static String hint(String name) {
    return switch (name) {
      case "TM" -> ". Too's TM is TM3 here, and LibEMG's is the cube of VO";
      case "WENG", "WV", "WWL", "WENT" ->
          ". It is part of MSWT here, with -log for LibEMG's logarithms";
      case "COV", "LCOV" ->
          ". SD over MEAN is only noise, since EMG's mean is near 0; SD is the spread";
      default -> "";
    };
  }

  private static <T extends Enum<T>> Optional<T> find(T[] constants, String name) {
    return Stream.of(constants).filter(constant -> constant.name().equals(name)).findFirst();
  }

  private static EmgException invalid(String fault) {
    return new EmgException(
        "-features %s. Use any of %s, or the groups %s, separated by commas.",
        fault, list(TimeFeature.values()), list(Group.values()));
  }

  private static String list(Enum<?>[] constants) {
    return Stream.of(constants).map(Enum::name).collect(Collectors.joining(", "));
  }
}
