package weka.emg.evaluation;

import emg.EmgException;
import emg.Warnings;
import emg.evaluation.ClassCoverage;
import emg.evaluation.Grouping;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.evaluation.Splits;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.AttributeRoles;
import weka.emg.CheckedTable;
import weka.emg.Ids;
import weka.emg.TrialTable;

/**
 * A table whose ids are kept apart from its rows, so that they can split it but reach no learner.
 * Its targets are left out.
 */
public final class GroupedTable {
  private final List<String> idNames;
  private final List<TrialId> ids;
  private final Instances rows;
  private final RowChecks checks;

  /** The trial tables that the rows came from, in order; none if they are features. */
  private final List<Instances> sources;

  /** The splits so far, which all pipelines on these rows share. */
  private final Map<List<Object>, Drawn> drawn;

  private Instances trials;

  private record Drawn(Splits splits, List<String> warnings) {}

  private GroupedTable(
      List<String> idNames, List<TrialId> ids, Instances rows, List<Instances> sources) {
    this.idNames = idNames;
    this.ids = ids;
    this.rows = rows;
    this.sources = sources;
    checks = new RowChecks(ids, rows);
    drawn = new ConcurrentHashMap<>();
  }

  private GroupedTable(GroupedTable whole, Instances columns) {
    idNames = whole.idNames;
    ids = whole.ids;
    rows = columns;
    sources = List.of();
    checks = whole.checks;
    drawn = whole.drawn;
  }

  /** Takes any table. If it has no class set, the last attribute is the class. */
  public static GroupedTable of(Instances table) {
    return of(table, "");
  }

  /** The same, with the attribute of a name as an id whatever its type, as after a CSV file. */
  public static GroupedTable of(Instances table, String id) {
    int label = table.classIndex() >= 0 ? table.classIndex() : table.numAttributes() - 1;
    List<String> further = new ArrayList<>(Ids.further(table));
    if (table.attribute(id) != null && !Ids.NAMES.contains(id) && !further.contains(id)) {
      further.add(id);
    }
    int[] kept =
        IntStream.range(0, table.numAttributes())
            .filter(
                j ->
                    j == label
                        || !AttributeRoles.isAside(table.attribute(j), table)
                            && !table.attribute(j).name().equals(id))
            .toArray();
    return new GroupedTable(
        Stream.concat(
                Ids.NAMES.stream().filter(name -> table.attribute(name) != null), further.stream())
            .toList(),
        table.stream().map(row -> Ids.read(row, further)).toList(),
        project(table, kept, label),
        TrialTable.matches(table) ? List.of(table) : List.of());
  }

  /** The rows of tables that have the same attributes. Classes are matched by name. */
  public static GroupedTable pool(List<GroupedTable> tables) {
    return new GroupedTable(
        tables.stream().flatMap(table -> table.idNames.stream()).distinct().toList(),
        tables.stream().flatMap(table -> table.ids.stream()).toList(),
        Pooling.of(tables.stream().map(table -> table.rows).toList()),
        tables.stream().flatMap(table -> table.sources.stream()).toList());
  }

  /** The table with only some attributes, in the order given, and the class. */
  public GroupedTable select(List<String> names) {
    int[] kept =
        IntStream.concat(
                names.stream().mapToInt(name -> rows.attribute(name).index()),
                IntStream.of(rows.classIndex()))
            .toArray();
    boolean whole = Arrays.equals(kept, IntStream.range(0, rows.numAttributes()).toArray());
    return whole ? this : new GroupedTable(this, project(rows, kept, rows.classIndex()));
  }

  /** The attributes that a learner sees, with no rows. */
  public Instances header() {
    return new Instances(rows, 0);
  }

  public int size() {
    return rows.size();
  }

  public TrialId id(int row) {
    return ids.get(row);
  }

  /**
   * Divides the table. Runs count from 1, and each draws other random divisions. What would falsify
   * the accuracy is warned of, and what leaves none to measure is an error.
   *
   * @param byClass false for a regression, in which a trial counts whether or not it has a class
   */
  Splits split(SplitRule rule, int run, boolean byClass) {
    Drawn found =
        drawn.computeIfAbsent(
            List.of(rule, run, byClass),
            any -> {
              List<String> warnings = new ArrayList<>();
              return new Drawn(
                  Warnings.redirect(warnings::add, () -> draw(rule, run, byClass)), warnings);
            });
    found.warnings.forEach(Warnings::warn);
    return found.splits;
  }

  private Splits draw(SplitRule rule, int run, boolean byClass) {
    if (rule.grouping() != Grouping.NONE) {
      requireId(rule.unit());
    }
    if (rule.perSubject()) {
      requireId(Ids.SUBJECT);
    }
    boolean nominal = byClass && rows.classAttribute().isNominal();
    int[] classes =
        rows.stream()
            .mapToInt(
                row -> byClass && row.classIsMissing() ? -1 : nominal ? (int) row.classValue() : 0)
            .toArray();
    Splits splits = rule.apply(ids, classes, run);
    if (nominal) {
      new ClassCoverage(classes, TrialTable.movements(rows), rule.unit()).check(splits.list());
    }
    checks.warn(rule);
    return splits;
  }

  /** One side of a split, without ids. */
  public Instances rows(int[] numbers) {
    Instances side = new CheckedTable(rows, numbers.length);
    for (int number : numbers) {
      side.add(rows.instance(number));
    }
    return side;
  }

  /** One side of a split with its ids in front, for filters that are fitted on it. */
  public Instances rowsWithIds(int[] numbers) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    idNames.forEach(name -> attributes.add(new Attribute(name, (List<String>) null)));
    for (int j = 0; j < rows.numAttributes(); j++) {
      attributes.add(rows.attribute(j).copy(rows.attribute(j).name()));
    }
    Instances side = new Instances(rows.relationName(), attributes, numbers.length);
    side.setClassIndex(idNames.size() + rows.classIndex());
    for (int number : numbers) {
      Instance row = rows.instance(number);
      double[] values = new double[attributes.size()];
      Ids.write(ids.get(number), side, values);
      System.arraycopy(row.toDoubleArray(), 0, values, idNames.size(), rows.numAttributes());
      side.add(new DenseInstance(row.weight(), values));
    }
    return side;
  }

  /** The names of the trials' targets; none for a table of features. */
  public List<String> targets() {
    return sources.isEmpty() ? List.of() : TrialTable.targets(sources.get(0));
  }

  /** Some rows of a trial table as they came, with their ids and targets. */
  public Instances trials(int[] numbers) {
    Instances all = trials();
    Instances side = new CheckedTable(all, numbers.length);
    Arrays.stream(numbers).forEach(number -> side.add(all.get(number)));
    return side;
  }

  private synchronized Instances trials() {
    if (trials == null && sources.size() == 1) {
      trials = sources.get(0);
    } else if (trials == null) {
      List<TrialSet> sets = sources.stream().map(TrialTable::read).toList();
      trials =
          TrialTable.sharing(
              sets.get(0).with(sets.stream().flatMap(set -> set.trials().stream()).toList()));
    }
    return trials;
  }

  /** How many trials some splits train or test on. */
  public int trialsIn(List<Split> splits) {
    BitSet used = new BitSet();
    for (Split split : splits) {
      IntStream.concat(Arrays.stream(split.training()), Arrays.stream(split.test()))
          .forEach(used::set);
    }
    return (int) used.stream().mapToObj(row -> ids.get(row).trial()).distinct().count();
  }

  /** What a row is: a "window" or a "trial", or just a "row" if the ids do not show. */
  String rowNoun() {
    if (!idNames.contains(Ids.TRIAL)) {
      return "row";
    }
    return checks.hasWindows() ? "window" : "trial";
  }

  private void requireId(String name) {
    if (idNames.contains(name)) {
      return;
    }
    throw new EmgException(
        "the table has no attribute '%s' to split by. %s",
        name,
        Ids.NAMES.contains(name) || idNames.isEmpty()
            ? "Extract the features with -keep-ids, or add that attribute."
            : "Its ids are "
                + String.join(", ", idNames)
                + ". The loader adds others with -ids or -pattern.");
  }

  private static Instances project(Instances table, int[] kept, int label) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int j : kept) {
      attributes.add(table.attribute(j).copy(table.attribute(j).name()));
    }
    Instances result = new Instances(table.relationName(), attributes, table.numInstances());
    result.setClass(result.attribute(table.attribute(label).name()));
    for (Instance row : table) {
      double[] values = new double[kept.length];
      for (int j = 0; j < kept.length; j++) {
        values[j] = row.value(kept[j]);
      }
      result.add(new DenseInstance(row.weight(), values));
    }
    return result;
  }
}
