package weka.emg;

import java.util.Optional;
import java.util.regex.Pattern;
import weka.core.Instances;

/**
 * What a table's relation name says of how it was made. Weka appends each filter's class and
 * options to that name, and it is all that a table keeps of its past through a copy or an ARFF
 * file.
 */
public final class Provenance {
  private static final String CHECKED = "-split-checked";
  private static final String FITTED = "-fitted-on-these-rows";
  private static final String DROPPED = "-drop-ids";
  private static final String OURS = "weka.filters.emg.";
  private static final Pattern WINDOWS =
      Pattern.compile(
          "weka\\.filters\\.emg\\.(Windowing|\\w*Feature(?:(?!weka\\.filters\\.).)*-window *\\d)");
  private static final Pattern FEATURES = Pattern.compile("weka\\.filters\\.emg\\.\\w*Feature");
  private static final Pattern SUPERVISED =
      Pattern.compile(
          "-weka\\.filters\\.supervised\\.\\w+\\.(?!StratifiedRemoveFolds|SpreadSubsample|ClassBalancer|ClassOrder)(\\w+)");
  private static final Pattern LEARNED = Pattern.compile(FITTED + "-(with|without)-labels-(\\w+)");

  private Provenance() {}

  /** Whether one of our filters has cut its rows out of trials. */
  public static boolean isOfWindows(Instances table) {
    return WINDOWS.matcher(table.relationName()).find();
  }

  /** Whether one of our feature filters has made a row of each whole trial. */
  public static boolean isOfWholeTrials(Instances table) {
    return FEATURES.matcher(table.relationName()).find() && !isOfWindows(table);
  }

  /** Whether its rows are windows that nobody has asked by name to shuffle. */
  public static boolean mustNotBeShuffled(Instances table) {
    return isOfWindows(table) && !table.relationName().contains(DROPPED) && !isChecked(table);
  }

  /**
   * An empty table for rows of one of our own evaluations or models, which has already checked
   * their classes and their split.
   */
  public static Instances checked(Instances header, int capacity) {
    Instances table = new Instances(header, capacity);
    table.setRelationName(header.relationName() + (isChecked(header) ? "" : CHECKED));
    return table;
  }

  public static boolean isChecked(Instances table) {
    return table.relationName().contains(CHECKED);
  }

  /** What a filter appends to the name of the rows that it has learned from. */
  public static String fitted(String filter, boolean withLabels) {
    return FITTED + (withLabels ? "-with" : "-without") + "-labels-" + filter;
  }

  /** A filter of ours that has learned from these very rows, with or without their labels. */
  public static Optional<String> fittedBy(Instances table, boolean withLabels) {
    return LEARNED
        .matcher(table.relationName())
        .results()
        .filter(found -> found.group(1).equals("with") == withLabels)
        .map(found -> found.group(2))
        .findFirst();
  }

  /** Any filter that has used the labels of a table of ours, as far as its name shows. */
  public static Optional<String> supervisedBy(Instances table) {
    return fittedBy(table, true)
        .or(
            () ->
                SUPERVISED
                    .matcher(table.relationName())
                    .results()
                    .filter(any -> table.relationName().contains(OURS))
                    .map(found -> found.group(1))
                    .findFirst());
  }
}
