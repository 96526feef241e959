package weka.gui.emg.apply;

import emg.Text;
import java.util.List;
import weka.classifiers.emg.SignalModel;
import weka.emg.predict.Streams;

/** What the Apply page says of a model and a recording, with remedies that are found there. */
final class ApplyAdvice {

  private ApplyAdvice() {}

  static String channels(SignalModel model, Streams streams) {
    int needed = model.channels().size();
    int found = streams.channels().size();
    String remedy =
        found == needed
            ? "If they are the same electrodes under other names, tick “Take the channels in their"
                + " order”."
            : Text.format(
                found > needed
                    ? "Keep %d of them under Import options… on this page, and take those in their"
                        + " order."
                    : "If the file has %d, make them channels under Import options… on this page."
                        + " Otherwise leave the missing ones out of the training recordings with"
                        + " Import options… at the top, then evaluate and save again.",
                needed);
    return Text.format(
        "The model takes %s (%s), but the recording has %d (%s).\n\n%s",
        Text.count(needed, "channel"),
        String.join(", ", model.channels()),
        found,
        String.join(", ", streams.channels()),
        remedy);
  }

  static String rate(SignalModel model, Streams streams) {
    return Text.format(
        "The model was trained at %s, but the recording is at %s.\n\n"
            + "If that is not its true rate, correct it under Import options… on this page. If it"
            + " is, tick “Resample to the model's rate”.",
        model.rates(), streams.rates());
  }

  static String unknown(List<String> labels) {
    return "The model was not trained on "
        + String.join(", ", labels)
        + ", so every decision there counts as wrong. Train on these too (rest needs Add rest when"
        + " labelling, or “keep-rest” when importing), or give them the model's names with “rename”"
        + " under Import options… on this page.";
  }
}
