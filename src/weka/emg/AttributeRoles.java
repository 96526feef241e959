package weka.emg;

import java.util.Collections;
import java.util.List;
import weka.core.Attribute;
import weka.core.Instances;

/** Tells the attributes that a learner may see from those that only travel with a row. */
public final class AttributeRoles {
  /** A window's start in its trial, in seconds. It is an id in a table that has {@code trial}. */
  public static final String START = "start";

  /** Starts the name of a target in a feature table. */
  public static final String TARGET = "target:";

  private AttributeRoles() {}

  /** Whether an attribute is an id or a target, and not the class. */
  public static boolean isAside(Attribute attribute, Instances table) {
    String name = attribute.name();
    return attribute.index() != table.classIndex()
        && (attribute.isString()
            || Ids.NAMES.contains(name)
            || name.startsWith(TARGET)
            || name.equals(START) && table.attribute(Ids.TRIAL) != null
            || name.equals(TrialTable.TARGETS) && attribute.isRelationValued());
  }

  /** The attributes that are neither aside nor the class. */
  public static List<Attribute> features(Instances table) {
    return Collections.list(table.enumerateAttributes()).stream()
        .filter(attribute -> !isAside(attribute, table))
        .toList();
  }
}
