package emg.read.text;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import emg.EmgException;
import emg.Warnings;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * OpenSignals, for biosignalsplux and BITalino: a line of JSON describes each device's columns, of
 * which the last are its sensors. Samples are converter counts unless the export converted them.
 */
final class OpenSignals implements TextLayout {
  private static final Pattern JSON = Pattern.compile("\\{.*}");

  @Override
  public boolean recognises(FirstRows top) {
    return top.find("^\\W*# ?OpenSignals Text File").isPresent();
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    List<TableColumn> columns = new ArrayList<>();
    try {
      devices(top).forEach(device -> addColumns(device, columns));
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw damaged();
    }
    if (columns.size() < top.width()) {
      throw damaged();
    }
    if (options.channels().isEmpty() && columns.stream().noneMatch(c -> c.kind() == Kind.EMG)) {
      Warnings.warn(
          "the header calls no sensor EMG, so all are loaded. Choose the EMG with -channels, as in"
              + " -channels "
              + columns.stream()
                  .filter(c -> c.kind() == Kind.SIGNAL)
                  .map(TableColumn::name)
                  .findFirst()
                  .orElse("1")
              + ".");
    }
    return columns;
  }

  private static List<JsonObject> devices(FirstRows top) {
    TextRow row = top.find("^\"?#\\s*\\{").orElseThrow(OpenSignals::damaged);
    String line = row.text().startsWith("\"") ? row.cell(0) : row.text();
    Matcher json = JSON.matcher(line);
    if (!json.find()) {
      throw damaged();
    }
    return new Gson()
        .fromJson(json.group(), JsonObject.class).entrySet().stream()
            .map(device -> device.getValue().getAsJsonObject())
            .sorted(Comparator.comparingDouble(device -> number(device, "position")))
            .toList();
  }

  private static void addColumns(JsonObject device, List<TableColumn> columns) {
    List<String> names = texts(device, "column");
    List<String> sensors = texts(device, "sensor");
    List<String> labels = texts(device, "label");
    String unit = number(device, "convertedValues") == 1 ? "mV" : "";
    for (int i = 0; i < names.size(); i++) {
      int sensor = i - (names.size() - sensors.size());
      TableColumn column =
          new TableColumn(names.get(i), "", number(device, "sampling rate"), Kind.IGNORED);
      if (sensor >= 0) {
        column = column.named(sensor < labels.size() ? labels.get(sensor) : names.get(i));
        column =
            sensors.get(sensor).matches("(?i)s?EMG.*")
                ? column.as(Kind.EMG).in(unit)
                : column.as(Kind.SIGNAL);
      }
      columns.add(names.get(i).equalsIgnoreCase("nSeq") ? column.as(Kind.COUNTER) : column);
    }
  }

  private static List<String> texts(JsonObject device, String key) {
    return field(device, key)
        .map(list -> list.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList())
        .orElse(List.of());
  }

  private static double number(JsonObject device, String key) {
    return field(device, key).map(JsonElement::getAsDouble).filter(Double::isFinite).orElse(0.0);
  }

  private static Optional<JsonElement> field(JsonObject device, String key) {
    return device.keySet().stream().filter(key::equalsIgnoreCase).findFirst().map(device::get);
  }

  private static EmgException damaged() {
    return new EmgException(
        "the OpenSignals header does not describe the columns. Export the file again, or remove its"
            + " header and use -rate and -channels.");
  }
}
