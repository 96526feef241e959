package emg.read.mat;

import emg.read.Variable;
import emg.read.array.HdfStore;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A MAT file of version 7.3, which is HDF5 with the dimensions of each matrix reversed. A cell is
 * an array of references, and an array of structs a group with such an array for each field.
 */
final class Mat73File extends HdfStore {
  private static final String NUMBERS = "double|single|logical|u?int\\d+|";

  private HdfFile root;

  @Override
  protected void list(HdfFile file) throws IOException {
    root = file;
    for (Node node : members(file)) {
      if (!node.getName().startsWith("#")) {
        addNode(node, List.of(node.getName()));
      }
    }
  }

  private void addNode(Node node, List<String> path) throws IOException {
    String type = type(node);
    if (node instanceof Dataset dataset) {
      addDataset(dataset, Variable.other(path, type, shape(dataset)));
    } else if (node instanceof Group group && type.matches("struct|") && path.size() <= DEEPEST) {
      addStruct(members(group), path);
    } else {
      boolean isSparse = node.getAttribute("MATLAB_sparse") != null;
      add(Variable.other(path, isSparse ? "sparse" : type + " " + MatDecoder.OBJECT, List.of()));
    }
  }

  private void addDataset(Dataset dataset, Variable whole) throws IOException {
    List<String> path = whole.path();
    String type = whole.type();
    boolean isNumbers = numberType(dataset.getDataType()).isPresent();
    if (dataset.getAttribute("MATLAB_empty") != null) {
      add(
          type.equals("char")
              ? Variable.texts(path, List.of(""))
              : Variable.other(path, type, List.of(0, 0)));
    } else if (isReferences(dataset)) {
      addReferenced(List.of(dataset), Variable.other(path, "cell", whole.shape()));
    } else if (isNumbers && type.matches(NUMBERS)) {
      String name = type.isEmpty() ? "double" : type;
      addNumbers(Variable.numbers(path, name, whole.shape(), Variable.Form.COLUMN_MAJOR), dataset);
    } else if (type.equals("char")) {
      StringBuilder text = new StringBuilder();
      if (isNumbers && whole.size() <= CharMatrix.MOST && isStored(dataset)) {
        DoubleStream.of(numbers(dataset)).forEach(code -> text.append((char) code));
      }
      add(text.isEmpty() ? whole : CharMatrix.rows(whole, text.toString()));
    } else if (dataset.isCompound()) {
      add(Variable.other(path, "complex " + type, whole.shape()));
    } else {
      add(Variable.other(path, type + " " + MatDecoder.OBJECT, List.of()));
    }
  }

  private void addStruct(List<Node> fields, List<String> path) throws IOException {
    if (!fields.isEmpty() && fields.stream().allMatch(f -> isReferences(f) && type(f).isEmpty())) {
      List<Dataset> arrays = fields.stream().map(Dataset.class::cast).toList();
      addReferenced(arrays, Variable.other(path, "struct", shape(arrays.get(0))));
      return;
    }
    for (Node field : fields) {
      addNode(field, below(path, field.getName()));
    }
  }

  /** Adds a cell, or an array of structs, from its arrays of references. */
  private void addReferenced(List<Dataset> arrays, Variable whole) throws IOException {
    List<long[]> addresses = new ArrayList<>();
    for (Dataset array : arrays) {
      if (whole.size() > MOST || whole.path().size() > DEEPEST || !isStored(array)) {
        add(whole.size() > MOST ? tooLarge(whole) : whole);
        return;
      } else if (!shape(array).equals(whole.shape())) {
        throw MatDecoder.damaged("the fields of " + whole.name() + " differ in number");
      }
      addresses.add((long[]) array.getDataFlat());
    }
    if (whole.type().equals("cell")) {
      addCell(whole, (i, path) -> addNode(root.getNodeByAddress(addresses.get(0)[i]), path));
      return;
    }
    addStructs(
        whole,
        (i, path) -> {
          for (int f = 0; f < arrays.size(); f++) {
            Node field = root.getNodeByAddress(addresses.get(f)[i]);
            addNode(field, below(path, arrays.get(f).getName()));
          }
        });
  }

  private static boolean isReferences(Node node) {
    return node instanceof Dataset dataset && dataset.getDataType() instanceof Reference;
  }

  /** MATLAB's class; empty if it is not stated. */
  private static String type(Node node) {
    Attribute declared = node.getAttribute("MATLAB_class");
    String type = declared == null ? "" : String.valueOf(declared.getData());
    return type.equals("canonical empty") ? "double" : type;
  }

  private static List<Integer> shape(Dataset dataset) {
    List<Integer> shape = new ArrayList<>();
    IntStream.of(dataset.getDimensions()).forEach(size -> shape.add(0, size));
    while (shape.size() < 2) {
      shape.add(1);
    }
    return shape;
  }
}
