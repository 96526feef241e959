package emg.read.array;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import emg.EmgException;
import emg.io.Bytes;
import emg.io.Limits;
import emg.io.TextEncoding;
import emg.read.ArrayDecoder;
import emg.read.ColumnNeeds;
import emg.read.Contents;
import emg.read.InputFile;
import emg.read.Names;
import emg.read.ReadOptions;
import emg.read.Variable;
import emg.read.array.JsonTree.Block;
import emg.read.array.JsonTree.Items;
import emg.read.array.JsonTree.Members;
import emg.read.array.JsonTree.Single;
import emg.read.array.JsonTree.Value;
import emg.read.array.JsonTree.Word;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** JSON, and JSON Lines. */
public final class JsonDecoder implements ArrayDecoder {
  private static final long LARGEST_FILE = 1L << 30;
  private static final int DEEPEST = 64;

  /** A list in a record that is no longer than this is one sample's, and not a trial's. */
  private static final int WIDEST_SAMPLE = 32;

  /** A file with fewer numbers holds only settings. */
  private static final int FEWEST_NUMBERS = 16;

  private static final Pattern START =
      Pattern.compile("(\u00ef\u00bb\u00bf|\u00ff\u00fe|\u00fe\u00ff)?[\\s\0]*[\\[{]");
  private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");
  private static final Value MISSING = new Single(Double.NaN);

  @Override
  public boolean recognises(InputFile input, byte[] start) throws IOException {
    if (!input.extension().matches("jsonl?|ndjson")
        || !START.matcher(Bytes.latin(start)).lookingAt()) {
      return false;
    }
    try (InputStream in = input.open()) {
      return Pattern.compile("[\\[,:][\\s\"]*-?\\d")
                  .matcher(Bytes.latin(in.readNBytes(Limits.LINE_BYTES)).replace("\0", ""))
                  .results()
                  .limit(FEWEST_NUMBERS)
                  .count()
              == FEWEST_NUMBERS
          || in.read() >= 0;
    }
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    Limits.require(input.size(), LARGEST_FILE, "bytes of JSON");
    if (!Limits.fits(2 * input.size())) {
      throw Limits.heapTooSmall(6 * input.size());
    }
    Value root = parse(input, options.encoding());
    VariableTree leaves = new VariableTree();
    add(leaves, root instanceof Members ? List.of() : VariableTree.NAMELESS, root);
    return leaves;
  }

  private static Value parse(InputFile input, TextEncoding encoding) throws IOException {
    try (InputStream bytes = input.open();
        JsonReader in = new JsonReader(encoding.reader(bytes))) {
      in.setStrictness(Strictness.LENIENT);
      in.setNestingLimit(DEEPEST);
      try {
        return JsonTree.read(in);
      } catch (EOFException e) {
        throw malformed(in, "the JSON ends too early", "If it was cut short, close its brackets");
      } catch (MalformedJsonException | NumberFormatException | IllegalStateException e) {
        throw malformed(in, "this is no valid JSON, or over 64 levels deep", "Mend it there");
      }
    }
  }

  private static EmgException malformed(JsonReader in, String cause, String remedy) {
    Matcher at = PLACE.matcher(in.toString());
    EmgException error = new EmgException(cause + ". " + remedy + ", or save the file again.");
    return at.find() ? error.at("line " + at.group(1) + ", column " + at.group(2)) : error;
  }

  private static void add(VariableTree leaves, List<String> path, Value value) throws IOException {
    if (value instanceof Single single) {
      leaves.add(numbers(path, List.of()), new double[] {single.number()});
    } else if (value instanceof Word word) {
      leaves.add(Variable.texts(path, List.of(word.text())));
    } else if (value instanceof Block block) {
      leaves.add(numbers(path, block.shape()), block.numbers());
    } else if (value instanceof Members object) {
      for (Map.Entry<String, Value> member : joined(object.members()).entrySet()) {
        if (!JsonTree.isNull(member.getValue())) {
          add(leaves, VariableTree.below(path, member.getKey()), member.getValue());
        }
      }
    } else {
      addList(leaves, path, ((Items) value).items());
    }
  }

  /** Rows of numbers and words become records, if pandas has put their names beside them. */
  private static Map<String, Value> joined(Map<String, Value> members) {
    if (!(members.get("columns") instanceof Items names
        && members.get("data") instanceof Items rows
        && names.items().stream().allMatch(JsonDecoder::isScalar))) {
      return members;
    }
    List<Value> records = new ArrayList<>();
    for (Value row : rows.items()) {
      if (!(row instanceof Items cells) || cells.items().size() != names.items().size()) {
        return members;
      }
      Map<String, Value> record = new LinkedHashMap<>();
      for (int c = 0; c < names.items().size(); c++) {
        record.put(text(names.items().get(c)), cells.items().get(c));
      }
      records.add(new Members(record));
    }
    Map<String, Value> joined = new LinkedHashMap<>(members);
    joined.remove("columns");
    joined.put("data", new Items(records));
    return joined;
  }

  private static void addList(VariableTree leaves, List<String> path, List<Value> items)
      throws IOException {
    Variable list = Variable.other(path, "list", List.of(items.size()));
    VariableTree.Items each = (index, step) -> add(leaves, step, items.get(index));
    if (items.stream().allMatch(JsonDecoder::isScalar)) {
      leaves.add(Variable.texts(path, items.stream().map(JsonDecoder::text).toList()));
    } else if (items.size() > 1 && items.stream().allMatch(item -> isSample(item, items.size()))) {
      addColumns(leaves, path, items);
    } else if (items.stream().allMatch(Members.class::isInstance)) {
      leaves.addStructs(list, each);
    } else {
      leaves.addCell(list, each);
    }
  }

  /** Turns records, or rows of numbers and words, into a list for each field. */
  private static void addColumns(VariableTree leaves, List<String> path, List<Value> records)
      throws IOException {
    Set<String> fields = new LinkedHashSet<>();
    records.forEach(record -> fields.addAll(fields(record).keySet()));
    Limits.require(fields.size(), Limits.CHANNELS, "fields in a list of records");
    for (String field : fields) {
      List<Value> column =
          records.stream().map(record -> fields(record).getOrDefault(field, MISSING)).toList();
      List<String> own = VariableTree.below(path, field);
      if (column.stream().anyMatch(Members.class::isInstance)) {
        addColumns(leaves, own, column);
      } else {
        add(leaves, own, JsonTree.list(withGaps(column)));
      }
    }
  }

  /** Where a record lacks a list that the others have, it gets one of missing numbers. */
  private static List<Value> withGaps(List<Value> column) {
    Value gap =
        column.stream()
            .filter(Block.class::isInstance)
            .findFirst()
            .map(Block.class::cast)
            .<Value>map(
                b ->
                    new Block(
                        b.shape(), DoubleStream.of(b.numbers()).map(x -> Double.NaN).toArray()))
            .orElse(MISSING);
    return column.stream().map(value -> JsonTree.isNull(value) ? gap : value).toList();
  }

  private static Map<String, Value> fields(Value record) {
    if (record instanceof Items row) {
      Map<String, Value> cells = new LinkedHashMap<>();
      row.items().forEach(cell -> cells.put("column" + (cells.size() + 1), cell));
      return cells;
    }
    return record instanceof Members object ? object.members() : Map.of();
  }

  /** Whether it is a record or a mixed row, among so many, that holds no more than one sample. */
  private static boolean isSample(Value value, int count) {
    if (value instanceof Items row) {
      return row.items().size() < count && row.items().stream().allMatch(JsonDecoder::isScalar);
    }
    return value instanceof Members object
        && object.members().values().stream()
            .allMatch(
                member ->
                    member instanceof Block list
                        ? list.shape().size() == 1
                            && list.numbers().length <= Math.min(WIDEST_SAMPLE, count - 1)
                        : isScalar(member) || isSample(member, count));
  }

  private static boolean isScalar(Value value) {
    return value instanceof Single || value instanceof Word;
  }

  private static String text(Value value) {
    if (value instanceof Single single) {
      return Double.isFinite(single.number()) ? Names.of(single.number()) : "";
    }
    return Names.composed(((Word) value).text());
  }

  private static Variable numbers(List<String> path, List<Integer> shape) {
    return Variable.numbers(path, "numbers", shape, Variable.Form.ROW_MAJOR);
  }
}
