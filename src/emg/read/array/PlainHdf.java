package emg.read.array;

import emg.Text;
import emg.io.Limits;
import emg.read.NumberType;
import emg.read.Variable;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The groups, data sets and attributes of any HDF5 file. */
final class PlainHdf extends HdfStore {
  /** What PyTables, pandas and netCDF note for themselves. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "CLASS|VERSION|TITLE|FLAVOR|NAME|NROWS|EXTDIM|FILTERS|(PYTABLES|FIELD|DIMENSION)_.*|_.*"
              + "|pandas_.*|.*_variety|nblocks|ndim|transposed");

  private static final int LARGEST_ATTRIBUTE = 1 << 20;

  private final Set<Long> visited = new HashSet<>();

  @Override
  protected void list(HdfFile root) throws IOException {
    addNode(root, List.of());
  }

  private void addNode(Node node, List<String> path) throws IOException {
    if (node instanceof Dataset dataset) {
      addDataset(dataset, path);
    } else if (node instanceof Group group
        && path.size() < DEEPEST
        && visited.add(node.getAddress())) {
      for (Node member : members(group)) {
        addNode(member, below(path, member.getName()));
      }
    } else {
      add(Variable.other(path, node.isGroup() ? "group" : "type", List.of()));
      return;
    }
    Map<String, Attribute> attributes = node.getAttributes();
    for (String name : Text.inNaturalOrder(attributes.keySet())) {
      Attribute attribute = attributes.get(name);
      DataType type = attribute.getDataType();
      if (!BOOKKEEPING.matcher(name).matches()
          && !attribute.isEmpty()
          && attribute.getSizeInBytes() <= LARGEST_ATTRIBUTE
          && (isText(type) || numberType(type).isPresent())) {
        addValue(below(path, name), attribute.getData());
      }
    }
  }

  private void addDataset(Dataset dataset, List<String> path) throws IOException {
    List<Integer> shape = IntStream.of(dataset.getDimensions()).boxed().toList();
    DataType type = dataset.getDataType();
    Optional<NumberType> number = numberType(type).filter(any -> !isNames(type));
    if (number.isPresent()) {
      String name = number.get().toString();
      addNumbers(Variable.numbers(path, name, shape, Variable.Form.ROW_MAJOR), dataset);
      return;
    }
    Variable unread = Variable.other(path, "other data", shape);
    if (unread.sides().size() > 1 || !isStored(dataset)) {
      add(unread);
    } else if (isText(type) || isNames(type)) {
      addValue(path, whole(dataset));
    } else if (type instanceof CompoundDataType && whole(dataset) instanceof Map<?, ?> fields) {
      fields.forEach((name, values) -> addValue(below(path, name.toString()), values));
    } else if (type instanceof VariableLength && whole(dataset) instanceof Object[] items) {
      addCell(unread, (index, item) -> addValue(item, items[index]));
    } else {
      add(unread);
    }
  }

  /** Data that is no plain array of numbers, which jHDF can only give all at once. */
  private static Object whole(Dataset dataset) {
    long bytes = dataset.getSizeInBytes();
    Limits.require(bytes, Integer.MAX_VALUE, "bytes in an HDF5 table");
    if (!Limits.fits(3 * bytes)) {
      throw Limits.heapTooSmall(3 * bytes);
    }
    return dataset.getData();
  }

  /** Adds a number or a text, or nested arrays of them. */
  private void addValue(List<String> path, Object value) {
    List<Integer> shape = new ArrayList<>();
    Object first = value;
    while (first != null && first.getClass().isArray()) {
      shape.add(Array.getLength(first));
      first = Array.getLength(first) == 0 ? null : Array.get(first, 0);
    }
    if (first instanceof Number) {
      DoubleStream.Builder numbers = DoubleStream.builder();
      flat(value).forEach(number -> numbers.add(((Number) number).doubleValue()));
      add(
          Variable.numbers(path, "numbers", shape, Variable.Form.ROW_MAJOR),
          numbers.build().toArray());
    } else if (first instanceof String) {
      add(Variable.texts(path, flat(value).map(text -> text.toString().strip()).toList()));
    } else {
      add(Variable.other(path, "other data", shape));
    }
  }

  private static Stream<Object> flat(Object value) {
    if (!value.getClass().isArray()) {
      return Stream.of(value);
    }
    Stream<Object> items =
        IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i));
    return value instanceof Object[] ? items.flatMap(PlainHdf::flat) : items;
  }

  private static boolean isText(DataType type) {
    return type instanceof VariableLength varying
        ? varying.isVariableLengthString()
        : type instanceof StringData;
  }

  /** Whether it is an enumeration, other than h5py's for true and false. */
  private static boolean isNames(DataType type) {
    return type instanceof EnumDataType names && !names.getEnumMapping().containsValue("TRUE");
  }
}
