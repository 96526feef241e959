package emg.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a file says about one of its arrays. An attribute, such as a unit, is a variable below it.
 *
 * @param path the names that lead to it; a cell's index is a step such as {2}, and that of an array
 *     of structs or objects one such as (2), both from 1
 * @param type what the format calls it, such as int16
 * @param shape as the user's own program shows it; a single number may have no axes
 * @param texts the elements of an array of text, else empty
 */
public record Variable(
    List<String> path, String type, List<Integer> shape, Form form, List<String> texts) {

  private static final int MOST_LISTED = 30;

  /** How the elements are stored. */
  public enum Form {
    /** Real numbers, with the last index running fastest, as in C. */
    ROW_MAJOR,
    /** Real numbers, with the first index running fastest, as in MATLAB. */
    COLUMN_MAJOR,
    TEXT,
    /** Listed in messages, but not read. */
    OTHER
  }

  public static Variable numbers(List<String> path, String type, List<Integer> shape, Form form) {
    return new Variable(path, type, shape, form, List.of());
  }

  /** One text, or a list of them: the rows of a matrix of characters, or a cell of strings. */
  public static Variable texts(List<String> path, List<String> texts) {
    return new Variable(path, "text", List.of(texts.size()), Form.TEXT, texts);
  }

  public static Variable other(List<String> path, String type, List<Integer> shape) {
    return new Variable(path, type, shape, Form.OTHER, List.of());
  }

  /** Its name as MATLAB writes it: data.trials(2).emg. */
  public String name() {
    return nameOf(path);
  }

  /** The last step of its path that is no index. */
  public String ownName() {
    return path.stream().filter(step -> !isIndex(step)).reduce((outer, inner) -> inner).orElse("");
  }

  /** The steps of its path that are indices. */
  public List<String> indices() {
    return path.stream().filter(Variable::isIndex).toList();
  }

  /** Whether its own name matches in any letter case. */
  public boolean isCalled(String regex) {
    return ownName().matches("(?iu)" + regex);
  }

  /** Whether it has real numbers, and at least one. */
  public boolean isNumeric() {
    return (form == Form.ROW_MAJOR || form == Form.COLUMN_MAJOR) && size() > 0;
  }

  /** How many elements it has; the largest long if that is too small. */
  public long size() {
    return (long) shape.stream().mapToDouble(side -> side).reduce(1, (a, b) -> a * b);
  }

  /** The longest side. */
  public int length() {
    return shape.stream().mapToInt(side -> side).max().orElse(1);
  }

  /** The sides that are longer than 1. */
  public List<Integer> sides() {
    return shape.stream().filter(side -> side != 1).toList();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Variable that
        && path.equals(that.path)
        && shape.equals(that.shape)
        && form == that.form;
  }

  /** Leaves out the texts, of which there may be one for each sample. */
  @Override
  public int hashCode() {
    return path.hashCode();
  }

  @Override
  public String toString() {
    return name() + " (" + detail() + ")";
  }

  /** Its shape and type, such as "3x40 int16". */
  public String detail() {
    return (shape.stream().map(String::valueOf).collect(Collectors.joining("x")) + " " + type)
        .strip();
  }

  public static String nameOf(List<String> path) {
    StringBuilder name = new StringBuilder();
    path.forEach(step -> name.append(name.isEmpty() || isIndex(step) ? "" : ".").append(step));
    return name.toString();
  }

  public static boolean isIndex(String step) {
    return (step.startsWith("{") || step.startsWith("(")) && step.matches(".\\d+[})]");
  }

  /** Lists variables, but only the first among the cells or structs of one array. */
  public static String list(List<Variable> variables) {
    Map<String, List<Variable>> kinds =
        variables.stream()
            .collect(
                Collectors.groupingBy(Variable::family, LinkedHashMap::new, Collectors.toList()));
    return Names.first(
        MOST_LISTED,
        List.copyOf(kinds.values()),
        alike ->
            alike.get(0) + (alike.size() > 1 ? " and " + (alike.size() - 1) + " like it" : ""));
  }

  /** Its name without indices, by which -variable names it and its like. */
  public String family() {
    return nameOf(path.stream().filter(step -> !isIndex(step)).toList());
  }

  /** Whether it is a list of numbers or texts, or a single one. */
  public boolean isVector() {
    return sides().size() <= 1 && (isNumeric() || !texts.isEmpty());
  }
}
