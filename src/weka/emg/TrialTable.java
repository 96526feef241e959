package weka.emg;

import emg.EmgException;
import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.ProtectedProperties;
import weka.core.Utils;

/**
 * Converts between trials and a trial table: subject, session, repetition, trial, any further ids,
 * rate, signal, any targets, and class. Attributes are found by name, so a table still reads after
 * ids were removed or moved.
 */
public final class TrialTable {
  public static final String RATE = "rate";
  public static final String SIGNAL = "signal";
  public static final String TARGETS = "targets";
  public static final String CLASS = "class";

  /** The one class value of a table without labels: Weka cannot save an empty list. */
  public static final String UNLABELLED = "unlabelled";

  /** A channel's metadata, which filters and .bsi files keep and ARFF does not. */
  private static final String UNIT = "unit";

  private static final String MICROVOLTS = "uV";

  private TrialTable() {}

  /** Whether a table has signals and their rates. */
  public static boolean matches(Instances table) {
    Attribute signal = table.attribute(SIGNAL);
    Attribute rate = table.attribute(RATE);
    return signal != null && signal.isRelationValued() && rate != null && rate.isNumeric();
  }

  /** Rejects anything but a trial table with numeric channels. */
  public static void require(Instances table) {
    if (!matches(table)) {
      throw new EmgException(
          "a trial table is needed, with a relational attribute 'signal' and a numeric 'rate', and"
              + " this table is not one. Open a recording with EmgLoader (the file type 'EMG"
              + " recordings'), and apply this step before any feature filter.");
    }
    Instances bag = table.attribute(SIGNAL).relation();
    for (int c = 0; c < bag.numAttributes(); c++) {
      if (!bag.attribute(c).isNumeric()) {
        throw new EmgException(
            "channel '" + bag.attribute(c).name() + "' is not numeric. Remove it from 'signal'.");
      }
    }
  }

  public static List<String> channels(Instances table) {
    return columns(table.attribute(SIGNAL));
  }

  /** The names of the targets, or none. */
  public static List<String> targets(Instances table) {
    Attribute targets = table.attribute(TARGETS);
    return targets == null || !targets.isRelationValued() ? List.of() : columns(targets);
  }

  /** Whether the samples are known to be microvolts. */
  public static boolean isUnitKnown(Instances table) {
    Properties facts = table.attribute(SIGNAL).relation().attribute(0).getMetadata();
    return facts != null && MICROVOLTS.equals(facts.getProperty(UNIT));
  }

  private static List<String> columns(Attribute relational) {
    Instances bag = relational.relation();
    return IntStream.range(0, bag.numAttributes()).mapToObj(c -> bag.attribute(c).name()).toList();
  }

  /** The class attribute; if none is set, the one named class; else null. */
  public static Attribute classOf(Instances table) {
    Attribute label = table.classIndex() >= 0 ? table.classAttribute() : table.attribute(CLASS);
    if (label != null && (label.name().equals(SIGNAL) || label.name().equals(RATE))) {
      return table.attribute(CLASS);
    }
    return label;
  }

  /** The values of a nominal class, or none. */
  public static List<String> movements(Instances table) {
    Attribute label = classOf(table);
    return label == null || !label.isNominal()
        ? List.of()
        : IntStream.range(0, label.numValues()).mapToObj(label::value).toList();
  }

  /** An empty trial table without further ids or targets. */
  public static Instances header(String name, List<String> channels, List<String> movements) {
    return header(name, new TrialSet(name, DataSet.OTHER, channels, movements, List.of()));
  }

  /** An empty table for a set's trials. */
  public static Instances header(String name, TrialSet set) {
    for (String id : set.furtherIds()) {
      if (Ids.NAMES.contains(id) || List.of(RATE, SIGNAL, TARGETS, CLASS).contains(id)) {
        throw new EmgException(
            "a further id cannot be named '"
                + id
                + "', as every trial table has that attribute. Rename it.");
      }
    }
    ArrayList<Attribute> attributes = Ids.attributes(set.furtherIds());
    attributes.add(new Attribute(RATE));
    attributes.add(relational(SIGNAL, set.channels(), set.isUnitKnown()));
    if (!set.targets().isEmpty()) {
      attributes.add(relational(TARGETS, set.targets(), false));
    }
    attributes.add(
        new Attribute(CLASS, set.movements().isEmpty() ? List.of(UNLABELLED) : set.movements()));
    Instances table = new Instances(name, attributes, 0);
    table.setClassIndex(attributes.size() - 1);
    return table;
  }

  private static Attribute relational(String name, List<String> columns, boolean inMicrovolts) {
    Properties unit = new Properties();
    unit.setProperty(UNIT, MICROVOLTS);
    ArrayList<Attribute> samples = new ArrayList<>();
    for (String column : columns) {
      samples.add(
          inMicrovolts
              ? new Attribute(column, new ProtectedProperties(unit))
              : new Attribute(column));
    }
    return new Attribute(name, new Instances(name, samples, 0));
  }

  public static Instances of(TrialSet set) {
    Instances table = header(set.name(), set);
    set.trials().forEach(trial -> add(table, trial));
    return table;
  }

  /** A table that keeps the trials' own arrays, so nobody may change them afterwards. */
  public static Instances sharing(TrialSet set) {
    Instances table = header(set.name(), set);
    set.trials().forEach(trial -> share(table, trial));
    return table;
  }

  /** Appends a copy of a trial to a table made by {@link #header}. */
  public static void add(Instances table, Trial trial) {
    add(table, trial, TrialTable::bag);
  }

  /** Appends a trial with its own arrays, so nobody may change them afterwards. */
  public static void share(Instances table, Trial trial) {
    add(table, trial, (attribute, signal) -> new SignalBag(attribute.relation(), signal));
  }

  private static void add(
      Instances table, Trial trial, BiFunction<Attribute, Signal, Instances> bag) {
    double[] values = new double[table.numAttributes()];
    Ids.write(trial.id(), table, values);
    values[table.attribute(RATE).index()] = trial.signal().rate();
    Attribute signal = table.attribute(SIGNAL);
    values[signal.index()] = signal.addRelation(bag.apply(signal, trial.signal()));
    Attribute targets = table.attribute(TARGETS);
    if (targets != null) {
      values[targets.index()] =
          trial.targets() == null
              ? Utils.missingValue()
              : targets.addRelation(bag.apply(targets, trial.targets()));
    }
    values[table.classIndex()] = Utils.missingValue();
    if (trial.movement() != null) {
      values[table.classIndex()] = table.classAttribute().indexOfValue(trial.movement());
      if (values[table.classIndex()] < 0) {
        throw new IllegalArgumentException("Not a movement of this table: " + trial.movement());
      }
    }
    table.add(new DenseInstance(1, values));
  }

  /** A copy of a signal, as a value of a relational attribute. */
  public static Instances bag(Attribute attribute, Signal signal) {
    return new SignalBag(attribute.relation(), signal.map(double[]::clone));
  }

  /** Copies every trial out of a table. */
  public static TrialSet read(Instances table) {
    require(table);
    List<Trial> trials = table.stream().map(TrialTable::trial).toList();
    return new TrialSet(
        table.relationName(),
        DataSet.OTHER,
        channels(table),
        movements(table),
        trials,
        targets(table));
  }

  /** Copies one trial out of its table. */
  public static Trial trial(Instance row) {
    TrialRow trial = TrialRow.of(row);
    return new Trial(
        trial.id(),
        Ids.text(row, classOf(row.dataset())),
        trial.signal(),
        trial.targets(),
        isUnitKnown(row.dataset()));
  }
}
