package weka.emg;

import emg.signal.TrialId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** The string attributes that say where a row comes from: the usual four, and any further ones. */
public final class Ids {
  public static final String SUBJECT = "subject";
  public static final String SESSION = "session";
  public static final String REPETITION = "repetition";
  public static final String TRIAL = "trial";
  public static final List<String> NAMES = List.of(SUBJECT, SESSION, REPETITION, TRIAL);

  private Ids() {}

  /** New attributes for the usual four and some further ids, to start a table's list with. */
  public static ArrayList<Attribute> attributes(List<String> further) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    Stream.concat(NAMES.stream(), further.stream())
        .forEach(name -> attributes.add(new Attribute(name, (List<String>) null)));
    return attributes;
  }

  /** A table's further ids, which are its other string attributes. */
  public static List<String> further(Instances table) {
    return Collections.list(table.enumerateAttributes()).stream()
        .filter(Attribute::isString)
        .map(Attribute::name)
        .filter(name -> !NAMES.contains(name) && !name.equals(TrialTable.CLASS))
        .toList();
  }

  /** The ids of a row. One that is missing, or not in the table, is null. */
  public static TrialId read(Instance row) {
    return read(row, further(row.dataset()));
  }

  /** The ids of a row, with these attributes as the further ones. */
  public static TrialId read(Instance row, List<String> furtherNames) {
    Instances table = row.dataset();
    Map<String, String> further = new LinkedHashMap<>();
    furtherNames.forEach(
        name -> further.computeIfAbsent(name, any -> text(row, table.attribute(name))));
    return new TrialId(
        text(row, table.attribute(SUBJECT)),
        text(row, table.attribute(SESSION)),
        text(row, table.attribute(REPETITION)),
        text(row, table.attribute(TRIAL)),
        further);
  }

  /** Fills the first values of a row, for a table that starts with {@link #attributes}. */
  public static void write(TrialId id, Instances table, double[] values) {
    for (int j = 0; j < values.length && table.attribute(j).isString(); j++) {
      String text = id.get(table.attribute(j).name());
      values[j] = text == null ? Utils.missingValue() : table.attribute(j).addStringValue(text);
    }
  }

  /** A value as text; null if it is missing or the attribute is null. */
  public static String text(Instance row, Attribute attribute) {
    if (attribute == null || row.isMissing(attribute)) {
      return null;
    }
    return attribute.isNumeric() ? row.toString(attribute) : row.stringValue(attribute);
  }
}
