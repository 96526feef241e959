package weka.gui.emg.label.edit;

import emg.EmgException;
import emg.Text;
import emg.read.Names;
import emg.read.label.Mark;
import emg.signal.condition.CuePlan;
import java.util.ArrayList;
import java.util.List;

/** The order in which movements were asked for, which repeats as often as needed. */
public record CueOrder(List<String> order) {
  /** Reads names between commas or semicolons, where {@code fist*3} is three in a row. */
  public static CueOrder parse(String text) {
    List<String> order = new ArrayList<>();
    for (String item : Text.items(text.replace(';', ','))) {
      order.addAll(CuePlan.cuesOf(tidy(item)));
    }
    if (order.isEmpty()) {
      throw new EmgException(
          "Type the movements in the order that they were made, such as: fist, open, pinch");
    }
    return new CueOrder(order);
  }

  /** A name on one line, as a label file gives it back. */
  static String tidy(String name) {
    return Names.composed(name.replaceAll("[\\s\\p{Cntrl}]+", " ").strip());
  }

  String at(int index) {
    return order.get(index % order.size());
  }

  /** Whether so many spans are whole rounds. One too many or too few shifts every later name. */
  boolean fit(long spans) {
    return spans % order.size() == 0;
  }

  /** Rest is passed over unless it is a cue. */
  boolean names(Mark mark) {
    return !mark.isRest() || order.stream().anyMatch(cue -> mark.named(cue).isRest());
  }
}
