package weka.emg.evaluation;

import emg.EmgException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.TrialTable;

/** Joins subjects' tables of features or of signals, which have no ids. */
final class Pooling {
  private Pooling() {}

  static Instances of(List<Instances> tables) {
    Instances first = tables.get(0);
    List<String> classes =
        tables.stream().flatMap(table -> TrialTable.movements(table).stream()).distinct().toList();
    Instances pooled = first.stringFreeStructure();
    pooled.setClassIndex(-1);
    pooled.replaceAttributeAt(
        new Attribute(first.classAttribute().name(), classes), first.classIndex());
    pooled.setClassIndex(first.classIndex());
    int[] bags =
        IntStream.range(0, first.numAttributes())
            .filter(j -> first.attribute(j).isRelationValued())
            .toArray();
    for (Instances table : tables) {
      if (table.numAttributes() != first.numAttributes()
          || Arrays.stream(bags).anyMatch(j -> !first.attribute(j).equals(table.attribute(j)))) {
        throw new EmgException(
            "subjects can be pooled only on the same features. Open all recordings with the same"
                + " channels.");
      }
      table.forEach(row -> add(row, bags, pooled));
    }
    return pooled;
  }

  /** The copy shares the row's values until one of them has to change. */
  private static void add(Instance row, int[] bags, Instances pooled) {
    pooled.add(row);
    Instance copy = pooled.lastInstance();
    if (!row.classIsMissing()) {
      int label = pooled.classAttribute().indexOfValue(row.stringValue(row.classIndex()));
      if (label != (int) row.classValue()) {
        copy.setClassValue(label);
      }
    }
    for (int j : bags) {
      if (!row.isMissing(j)) {
        copy.setValue(j, pooled.attribute(j).addRelation(row.relationalValue(j)));
      }
    }
  }
}
