package weka.emg;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.feature.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The shape of a feature table: the ids and targets if they are kept, numeric features, then the
 * class.
 */
public final class FeatureTable {
  /** What a row costs beyond its values, and then while it waits in a filter, counted in values. */
  private static final int ROW_COST = 7;

  private static final int QUEUE_COST = 4;

  /** How much larger than its contents a heap must be for the garbage collector to keep up. */
  private static final double HEADROOM = 1.3;

  private static final double MEGABYTE = 1 << 20;

  private FeatureTable() {}

  /** The empty feature table for a trial table. Times come only with the other ids. */
  public static Instances header(
      Instances trials, List<Column> columns, boolean keepIds, boolean keepTime) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    if (keepIds) {
      attributes.addAll(Ids.attributes(Ids.further(trials)));
      if (keepTime) {
        attributes.add(new Attribute(AttributeRoles.START));
      }
      TrialTable.targets(trials)
          .forEach(name -> attributes.add(new Attribute(AttributeRoles.TARGET + name)));
    }
    columns.forEach(column -> attributes.add(new Attribute(column.name())));
    Attribute label = TrialTable.classOf(trials);
    if (label != null) {
      attributes.add(label.copy(label.name()));
    }
    Set<String> names = new HashSet<>();
    for (Attribute attribute : attributes) {
      if (!names.add(attribute.name())) {
        throw new EmgException(
            "two attributes would be named '" + attribute.name() + "'. Ask for each only once.");
      }
    }
    warnOfDroppedAttributes(trials, label);
    Instances table = new Instances(trials.relationName(), attributes, 0);
    table.setClassIndex(label == null ? -1 : attributes.size() - 1);
    return table;
  }

  /** Rejects so many rows, before any is made, if they would not fit in the heap. */
  public static void requireRoom(long rows, Instances header) {
    int width = header.numAttributes() + QUEUE_COST;
    try {
      SignalMemory.require(
          rows,
          width,
          "a table of "
              + Text.count(rows, "row")
              + " and "
              + Text.count(header.numAttributes(), "attribute"),
          "Use a longer -step, fewer features or fewer trials");
    } catch (EmgException e) {
      Runtime runtime = Runtime.getRuntime();
      double held = runtime.totalMemory() - runtime.freeMemory();
      double heap = HEADROOM * (held + (double) rows * (ROW_COST + width) * Double.BYTES);
      throw new EmgException(
          "%s With what is in memory already, it needs -Xmx%.0fm.",
          e.getMessage(), Math.ceil(heap / MEGABYTE));
    }
  }

  private static void warnOfDroppedAttributes(Instances trials, Attribute label) {
    List<String> others = new ArrayList<>();
    for (Attribute attribute : Collections.list(trials.enumerateAttributes())) {
      if (!attribute.equals(label) && !AttributeRoles.isAside(attribute, trials)) {
        others.add(attribute.name());
      }
    }
    others.removeAll(List.of(TrialTable.RATE, TrialTable.SIGNAL));
    if (!others.isEmpty()) {
      Warnings.warn("a feature table has no place for the attributes " + others + ".");
    }
  }
}
