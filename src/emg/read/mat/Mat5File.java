package emg.read.mat;

import emg.Parallel;
import emg.read.InputFile;
import emg.read.Variable;
import emg.read.array.VariableTree;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Inflater;

/**
 * A MAT file of version 5, which MATLAB's -v6 and -v7 also write. It is read as a stream, and a
 * matrix that is not wanted is skipped without being expanded.
 */
final class Mat5File extends VariableTree {
  static final int HEADER_BYTES = 128;

  private static final List<String> CLASSES =
      List.of(
          "object", "cell", "struct", "object", "char", "sparse", "double", "single", "int8",
          "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");
  private static final int FIRST_NUMERIC = CLASSES.indexOf("double");
  private static final int COMPLEX = 0x800;
  private static final int OPAQUE = 17;

  private final InputFile input;
  private final Map<Variable, Place> places = new HashMap<>();

  /** The outermost variable that is being listed, and its number in the file. */
  private Mat5Element outermost;

  private int number;

  /**
   * Where a matrix's numbers are.
   *
   * @param number that of the outermost variable around it
   * @param remaining the bytes of that variable from their tag on
   */
  private record Place(int number, long remaining) {}

  /** Is shown each outermost variable. */
  @FunctionalInterface
  private interface Visitor {
    /** Returns whether its checksum is to be verified. */
    boolean visit(int number, Mat5Element matrix) throws IOException;
  }

  private Mat5File(InputFile input) {
    this.input = input;
  }

  static Mat5File open(InputFile input) throws IOException {
    Mat5File file = new Mat5File(input);
    file.walk(
        (number, matrix) -> {
          file.number = number;
          file.outermost = matrix;
          file.list(matrix, List.of());
          return matrix.remaining() < Mat5Element.TAG_BYTES;
        });
    return file;
  }

  /** Small matrices were read with the list. The others take one pass. */
  @Override
  public void read(Map<Variable, Sink> wanted) throws IOException {
    Map<Variable, Sink> small = new HashMap<>(wanted);
    small.keySet().removeIf(places::containsKey);
    super.read(small);
    Deque<Variable> large = new ArrayDeque<>();
    variables().stream()
        .filter(wanted::containsKey)
        .filter(places::containsKey)
        .forEach(large::add);
    if (large.isEmpty()) {
      return;
    }
    walk(
        (index, matrix) -> {
          int before = large.size();
          while (!large.isEmpty() && places.get(large.peek()).number == index) {
            Variable variable = large.remove();
            matrix.nextAt(places.get(variable).remaining).send(variable, wanted.get(variable));
          }
          return large.size() < before;
        });
    if (!large.isEmpty()) {
      throw MatDecoder.damaged("it holds " + large.peek().name() + " twice, or has changed");
    }
  }

  private void walk(Visitor visitor) throws IOException {
    Inflater inflater = new Inflater();
    try (InputStream in = new BufferedInputStream(input.open(), Mat5Element.BUFFER_BYTES);
        Mat5Element file =
            new Mat5Element(in, byteOrder(in), Mat5Element.FILE, input.size() - HEADER_BYTES)) {
      for (int index = 0; file.hasNext(); index++) {
        Mat5Element element = file.next();
        if (element.type() == Mat5Element.COMPRESSED) {
          inflater.reset();
          Mat5Element expanded = element.expanded(inflater);
          if (visitor.visit(index, expanded.next())) {
            expanded.verify();
          }
        } else {
          visitor.visit(index, element);
        }
      }
    } finally {
      inflater.end();
    }
  }

  /** Reads the header. */
  private static ByteOrder byteOrder(InputStream in) throws IOException {
    return in.readNBytes(HEADER_BYTES)[HEADER_BYTES - 1] == 'M'
        ? ByteOrder.LITTLE_ENDIAN
        : ByteOrder.BIG_ENDIAN;
  }

  /** Lists a variable, or a part of one under the path that leads to it. */
  private void list(Mat5Element matrix, List<String> part) throws IOException {
    Parallel.stopIfInterrupted();
    if (matrix.type() != Mat5Element.MATRIX) {
      throw MatDecoder.damaged("a variable was expected");
    } else if (matrix.remaining() == 0) {
      return;
    }
    int flags = first(matrix.next().integers());
    int code = flags & 0xff;
    List<Integer> shape = code == OPAQUE ? List.of() : matrix.next().integers();
    String name = name(matrix.next());
    List<String> path = part.isEmpty() ? List.of(name) : part;
    String type = CLASSES.get(code < CLASSES.size() ? code : 0);
    Variable whole = Variable.other(path, (flags & COMPLEX) == 0 ? type : "complex " + type, shape);
    if (path.get(0).isEmpty()) {
      // MATLAB keeps the insides of its objects in a variable without a name.
      return;
    } else if (code == OPAQUE) {
      matrix.next();
      add(Variable.other(path, name(matrix.next()) + " " + MatDecoder.OBJECT, shape));
    } else if (shape.size() < 2 || shape.stream().anyMatch(side -> side < 0)) {
      throw MatDecoder.damaged(whole.name() + " has no shape");
    } else if (type.equals("char") && whole.size() == 0) {
      add(Variable.texts(path, List.of("")));
    } else if (whole.size() == 0 || path.size() > DEEPEST || (flags & COMPLEX) != 0) {
      add(whole);
    } else {
      listContent(matrix, whole);
    }
  }

  private void listContent(Mat5Element matrix, Variable whole) throws IOException {
    if (whole.type().equals("cell")) {
      addCell(whole, (index, path) -> list(matrix.next(), path));
    } else if (whole.type().equals("struct")) {
      listStructs(matrix, whole);
    } else if (whole.type().equals("char") && whole.size() <= CharMatrix.MOST) {
      add(CharMatrix.rows(whole, matrix.next().characters()));
    } else if (CLASSES.indexOf(whole.type()) >= FIRST_NUMERIC) {
      listNumbers(
          matrix,
          Variable.numbers(whole.path(), whole.type(), whole.shape(), Variable.Form.COLUMN_MAJOR));
    } else {
      add(whole);
    }
  }

  private void listStructs(Mat5Element matrix, Variable whole) throws IOException {
    int width = first(matrix.next().integers());
    byte[] names = matrix.next().content().array();
    List<String> fields = new ArrayList<>();
    for (int at = 0; width > 0 && width <= names.length - at; at += width) {
      fields.add(name(names, at, width));
    }
    VariableTree.Items struct =
        (index, path) -> {
          for (String field : fields) {
            list(matrix.next(), below(path, field));
          }
        };
    if (fields.isEmpty()) {
      add(whole);
    } else if (whole.size() == 1) {
      struct.add(0, whole.path());
    } else {
      addStructs(whole, struct);
    }
  }

  private void listNumbers(Mat5Element matrix, Variable variable) throws IOException {
    matrix.hasNext();
    Place place = new Place(number, outermost.remaining());
    Mat5Element data = matrix.next();
    data.numberType(variable);
    if (variable.size() == 1) {
      double[] single = new double[1];
      data.send(variable, (position, values, count) -> single[0] = values[0]);
      add(variable, single);
    } else {
      add(variable);
      places.put(variable, place);
    }
  }

  private static int first(List<Integer> values) {
    if (values.isEmpty()) {
      throw MatDecoder.damaged("a variable's description is empty");
    }
    return values.get(0);
  }

  private static String name(Mat5Element element) throws IOException {
    byte[] bytes = element.content().array();
    return name(bytes, 0, bytes.length);
  }

  private static String name(byte[] bytes, int from, int length) {
    return new String(bytes, from, length, StandardCharsets.UTF_8).split("\0", 2)[0];
  }
}
