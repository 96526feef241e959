package weka.emg.grid;

import emg.Warnings;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.evaluation.Splits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import weka.emg.evaluation.GroupedTable;
import weka.emg.evaluation.Stages;

/** The splits of one table, drawn once for all the tasks that have the same rule. */
final class Divisions {
  private final GroupedTable table;
  private final Map<SplitRule, Drawn> drawn = new HashMap<>();
  private final Map<List<Split>, Integer> trials = new ConcurrentHashMap<>();

  private record Drawn(Splits splits, List<String> warnings) {}

  Divisions(GroupedTable table) {
    this.table = table;
  }

  /** Every caller gets the warnings. */
  Splits under(Stages stages) {
    Drawn found = drawn.computeIfAbsent(stages.rule(), this::draw);
    found.warnings.forEach(Warnings::warn);
    return stages.usable(table, found.splits);
  }

  /** How many trials are trained or tested on. Any thread may ask. */
  int trialsIn(List<Split> splits) {
    return trials.computeIfAbsent(splits, this::count);
  }

  private Drawn draw(SplitRule rule) {
    List<String> warnings = new ArrayList<>();
    return new Drawn(Warnings.redirect(warnings::add, () -> table.split(rule, 1)), warnings);
  }

  private int count(List<Split> splits) {
    BitSet used = new BitSet();
    for (Split split : splits) {
      IntStream.concat(Arrays.stream(split.training()), Arrays.stream(split.test()))
          .forEach(used::set);
    }
    return (int) used.stream().mapToObj(row -> table.id(row).trial()).distinct().count();
  }
}
