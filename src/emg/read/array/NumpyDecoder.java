package emg.read.array;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.Bytes;
import emg.io.Limits;
import emg.io.TextEncoding;
import emg.io.ZipArchive;
import emg.read.ArrayDecoder;
import emg.read.ColumnNeeds;
import emg.read.Contents;
import emg.read.InputFile;
import emg.read.Names;
import emg.read.NumberType;
import emg.read.ReadOptions;
import emg.read.Variable;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** NumPy's .npy, and .npz, which is a zip of them. Pickled objects are never opened. */
public final class NumpyDecoder implements ArrayDecoder {
  private static final String OBJECTS = "Python objects";
  private static final int LARGEST_ITEM = 1 << 20;
  private static final int MOST_TEXTS = 50_000_000;

  /** The bytes of one .npy. */
  @FunctionalInterface
  private interface Content {
    void read(ZippedRecording.PartReader reading) throws IOException;
  }

  public static boolean isNpz(InputFile input, byte[] start) {
    return input.extension().equals("npz") && ZipArchive.isZip(start);
  }

  @Override
  public boolean recognises(InputFile input, byte[] start) {
    return Bytes.latin(start).startsWith(NpyHeader.MAGIC) || isNpz(input, start);
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    try (InputStream in = new BufferedInputStream(input.open())) {
      in.mark(1);
      if (in.read() == 'P') {
        return decodeZip(input, options.encoding());
      }
      in.reset();
      VariableTree leaves = new VariableTree();
      Content content =
          reading -> {
            try (InputStream again = input.open()) {
              reading.from(again);
            }
          };
      add(
          leaves,
          VariableTree.NAMELESS,
          NpyHeader.read(in),
          input.size(),
          content,
          options.encoding());
      return checked(leaves);
    }
  }

  private static VariableTree decodeZip(InputFile input, TextEncoding encoding) throws IOException {
    ZippedRecording zip = new ZippedRecording(input);
    VariableTree leaves =
        new VariableTree() {
          @Override
          public void close() throws IOException {
            zip.close();
          }
        };
    try {
      for (ZipArchive.Part part : zip.parts()) {

        if (part.name().endsWith(".npy")) {
          try (InputStream in = zip.open(part)) {
            List<String> path = List.of(InputFile.withoutExtension(part.name()).split("/"));
            add(
                leaves,
                path,
                NpyHeader.read(in),
                part.size(),
                use -> zip.read(part, use),
                encoding);
          }
        }
      }
      return checked(leaves);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  private static void add(
      VariableTree leaves,
      List<String> path,
      NpyHeader header,
      long size,
      Content content,
      TextEncoding encoding)
      throws IOException {
    List<Integer> shape = header.shape();
    boolean isPickled = header.fields().stream().anyMatch(field -> field.kind() == 'O');
    Variable whole = Variable.other(path, isPickled ? OBJECTS : "nested records", shape);
    if (isPickled || header.fields().isEmpty()) {
      leaves.add(whole);
      return;
    }
    Limits.require(header.itemBytes(), LARGEST_ITEM, "bytes in an item");
    int item = (int) header.itemBytes();
    long count = whole.size();
    if ((double) count * item > size - header.bytes()) {
      throw new EOFException();
    }
    Variable.Form form = header.isFortran() ? Variable.Form.COLUMN_MAJOR : Variable.Form.ROW_MAJOR;
    for (NpyHeader.Field field : header.fields()) {
      List<String> own = field.name().isEmpty() ? path : VariableTree.below(path, field.name());
      Optional<NumberType> type =
          NumberType.of(field.kind() == 'b' ? 'u' : field.kind(), field.bytes());
      if (type.isPresent()) {
        leaves.add(
            Variable.numbers(own, type.get().toString(), shape, form),
            sink ->
                content.read(
                    in -> {
                      in.skipNBytes(header.bytes());
                      type.get().read(in, field.order(), count, item, (int) field.offset(), sink);
                    }));
      } else if ("SU".indexOf(field.kind()) >= 0 && field.bytes() > 0 && whole.sides().size() < 2) {
        leaves.add(Variable.texts(own, texts(header, field, count, content, encoding)));
      } else if (field.kind() != 'V' || header.fields().size() == 1) {
        leaves.add(Variable.other(own, unread(field), shape));
      }
    }
  }

  private static List<String> texts(
      NpyHeader header, NpyHeader.Field field, long count, Content content, TextEncoding encoding)
      throws IOException {
    Limits.require(count, MOST_TEXTS, "texts");
    Charset wide = Charset.forName(field.order() == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
    int from = (int) field.offset();
    List<String> texts = new ArrayList<>();
    Map<String, String> seen = new HashMap<>();
    content.read(
        stream -> {
          InputStream in = new BufferedInputStream(stream);
          in.skipNBytes(header.bytes());
          while (texts.size() < count) {
            byte[] item = Bytes.read(in, (int) header.itemBytes()).array();
            String text =
                field.kind() == 'U'
                    ? new String(item, from, field.bytes(), wide)
                    : encoding.decode(item, from, from + field.bytes());
            texts.add(seen.computeIfAbsent(text, own -> Names.composed(own.trim())));
          }
        });
    return texts;
  }

  private static String unread(NpyHeader.Field field) {
    return switch (field.kind()) {
      case 'c' -> "complex";
      case 'M', 'm' -> "dates or durations";
      case 'S', 'U' -> "text";
      default -> "of type " + field.kind() + field.bytes();
    };
  }

  /** Says so if arrays are pickled, since they may be the samples or the labels. */
  private static VariableTree checked(VariableTree leaves) {
    List<String> pickled =
        leaves.variables().stream()
            .filter(variable -> variable.type().equals(OBJECTS))
            .map(Variable::name)
            .toList();
    if (pickled.isEmpty()) {
      return leaves;
    }
    String message =
        Text.format(
            "the pickled Python objects in %s are not opened, since that can run any code. Save"
                + " numbers with astype(float), text with astype(str), and a dict or trials of"
                + " unequal length as separate arrays with numpy.savez.",
            String.join(", ", pickled));
    if (leaves.variables().stream().noneMatch(v -> v.isNumeric() && v.size() > 1)) {
      throw new EmgException(message);
    }
    Warnings.warn(message);
    return leaves;
  }
}
