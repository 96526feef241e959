package emg.read.array;

import emg.io.Limits;
import emg.read.Variable;
import emg.read.VariableStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A store that a decoder fills as it walks through a file's structs, cells and groups. */
public class VariableTree implements VariableStore {
  /** The most variables in a file. */
  public static final int MOST = 100_000;

  /** The most steps in a variable's path. What lies deeper is only listed. */
  public static final int DEEPEST = 16;

  /** The path of the array in a file that has only one, without a name. */
  static final List<String> NAMELESS = List.of("data");

  private final List<Variable> variables = new ArrayList<>();
  private final Map<Variable, NumberSource> sources = new HashMap<>();

  /** Reads a variable's numbers. */
  @FunctionalInterface
  public interface NumberSource {
    void send(Sink sink) throws IOException;
  }

  /** Adds the items of a container, which are asked for in order. */
  @FunctionalInterface
  public interface Items {
    void add(int index, List<String> path) throws IOException;
  }

  private record Held(double[] numbers) implements NumberSource {
    @Override
    public void send(Sink sink) {
      sink.put(0, numbers, numbers.length);
    }
  }

  public static List<String> below(List<String> path, String step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  /** Reads the variables in the file's order. */
  @Override
  public void read(Map<Variable, Sink> wanted) throws IOException {
    for (Variable variable : variables) {
      if (wanted.containsKey(variable)) {
        sources.get(variable).send(wanted.get(variable));
      }
    }
  }

  /** Adds text, or something that is only listed. */
  public final void add(Variable variable) {
    // Twice the limit leaves room to find that a container is too large, and take it back.
    Limits.require(variables.size(), 2L * MOST, "variables");
    variables.add(variable);
  }

  public final void add(Variable variable, NumberSource source) {
    add(variable);
    sources.put(variable, source);
  }

  public final void add(Variable variable, double[] numbers) {
    add(variable, new Held(numbers));
  }

  /** Adds an array of structs or objects, each under a step such as (2). */
  public final void addStructs(Variable array, Items items) throws IOException {
    int first = variables.size();
    for (int i = 0; i < array.size() && variables.size() <= MOST; i++) {
      items.add(i, below(array.path(), "(" + (i + 1) + ")"));
    }
    listIfUnread(array, first);
  }

  /** Adds a cell's items, each under a step such as {2}; single texts or numbers as one list. */
  public final void addCell(Variable cell, Items items) throws IOException {
    int first = variables.size();
    List<String> texts = new ArrayList<>();
    List<Double> numbers = new ArrayList<>();
    for (int i = 0; i < cell.size() && variables.size() <= MOST; i++) {
      List<String> path = item(cell, i);
      items.add(i, path);
      Variable only = variables.size() == first + 1 ? variables.get(first) : null;
      if (only == null || !only.path().equals(path) || only.size() != 1) {
        continue;
      } else if (texts.size() == i && only.form() == Variable.Form.TEXT) {
        texts.add(variables.remove(first).texts().get(0));
      } else if (numbers.size() == i && sources.get(only) instanceof Held held) {
        numbers.add(held.numbers[0]);
        sources.remove(variables.remove(first));
      }
    }
    if (cell.size() > 0 && texts.size() == cell.size()) {
      add(Variable.texts(cell.path(), texts));
    } else if (cell.size() > 0 && numbers.size() == cell.size()) {
      add(
          Variable.numbers(cell.path(), "double", cell.shape(), Variable.Form.COLUMN_MAJOR),
          numbers.stream().mapToDouble(number -> number).toArray());
    } else {
      restore(cell, first, texts, numbers);
      if (cell.sides().size() == 2 && variables.size() - first == cell.size()) {
        gatherColumns(cell, first);
      }
      listIfUnread(cell, first);
    }
  }

  /** In a cell with a trial a row, a column of single texts or numbers becomes one list. */
  private void gatherColumns(Variable cell, int first) {
    int rows = cell.sides().get(0);
    for (int c = cell.sides().get(1) - 1; c >= 0; c--) {
      List<Variable> items = variables.subList(first + c * rows, first + (c + 1) * rows);
      List<String> path = below(cell.path(), "column" + (c + 1));
      if (items.stream().allMatch(v -> v.texts().size() == 1)) {
        Variable list = Variable.texts(path, items.stream().map(v -> v.texts().get(0)).toList());
        items.clear();
        add(list);
      } else if (items.stream().allMatch(v -> v.size() == 1 && sources.get(v) instanceof Held)) {
        double[] numbers =
            items.stream().mapToDouble(v -> ((Held) sources.remove(v)).numbers[0]).toArray();
        items.clear();
        add(Variable.numbers(path, "double", List.of(rows), Variable.Form.COLUMN_MAJOR), numbers);
      }
    }
  }

  /** Puts back the first items of a cell that turned out to be mixed. */
  private void restore(Variable cell, int first, List<String> texts, List<Double> numbers) {
    List<Variable> items = new ArrayList<>();
    for (String text : texts) {
      items.add(Variable.texts(item(cell, items.size()), List.of(text)));
    }
    for (double number : numbers) {
      Variable item =
          Variable.numbers(item(cell, items.size()), "double", List.of(), Variable.Form.ROW_MAJOR);
      sources.put(item, new Held(new double[] {number}));
      items.add(item);
    }
    variables.addAll(first, items);
  }

  /** A container that is empty, or has too many items, is listed in their place. */
  private void listIfUnread(Variable container, int first) {
    if (variables.size() == first) {
      add(container);
    } else if (variables.size() > MOST) {
      List<Variable> items = variables.subList(first, variables.size());
      items.forEach(sources::remove);
      items.clear();
      add(tooLarge(container));
    }
  }

  /** How a container is listed whose items are too many to read. */
  public static Variable tooLarge(Variable container) {
    return Variable.other(
        container.path(), container.type() + ", too many items to read", container.shape());
  }

  private static List<String> item(Variable cell, int index) {
    return below(cell.path(), "{" + (index + 1) + "}");
  }
}
