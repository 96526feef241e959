package weka.emg.predict;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertEquals;

import emg.Text;
import emg.signal.Signal;
import emg.signal.live.Smoothing;
import emg.testing.Printed;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntToDoubleFunction;
import org.junit.Test;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;

/** The times on standard input are held against the model's rate. */
public class TimedInputTest {
  private final Instances trials = Tables.noise(6, 500, 1);
  private final double rate = trials.get(0).value(trials.attribute(TrialTable.RATE));

  private String labelled(String heading, IntToDoubleFunction time, String... options)
      throws Exception {
    WindowedClassifier model = new WindowedClassifier();
    model.buildClassifier(trials);
    StringBuilder text =
        new StringBuilder(heading + "," + String.join(",", model.channels()) + "\n");
    Signal signal = TrialRow.of(trials.get(0)).signal();
    for (int i = 0; i < signal.length(); i++) {
      text.append(
          time.applyAsDouble(i) + "," + signal.channel(0)[i] + "," + signal.channel(1)[i] + "\n");
    }
    EmgLoader loader = new EmgLoader();
    loader.setOptions(options);
    Printed out = new Printed();
    LiveLabeller.of(
            model,
            loader,
            new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)),
            out)
        .label(model, Smoothing.NONE);
    return out.toString();
  }

  @Test
  public void halfTheRateIsRefused() {
    String half = Text.number(rate / 2) + " Hz";
    assertError(() -> labelled("time", i -> 2 * i / rate), half, "-rate", "-resample");
    assertError(() -> labelled("Time (ms)", i -> 2000 * i / rate), half);
  }

  @Test
  public void theRightRateABurstyClockAndAGivenRateChangeNothing() throws Exception {
    String untimed = labelled("other", i -> 7);
    assertEquals(untimed, labelled("time", i -> i / rate));
    assertEquals(untimed, labelled("time", i -> (i - i % 20) / rate));
    assertContains(
        warningsOf(
            () -> {
              assertEquals(
                  untimed, labelled("time", i -> 2 * i / rate, "-rate", Text.number(rate)));
              return null;
            }),
        "replaces standard input's own");
  }
}
