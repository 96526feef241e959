package weka.emg.predict;

import static emg.testing.Messages.assertContains;

import emg.Warnings;
import emg.read.MadeUpCase;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.Test;
import weka.classifiers.emg.Pipelines;
import weka.core.SerializationHelper;

public class LiveLabellerTest extends MadeUpCase {
  @Test
  public void standardInputIsReadInTheEncodingThatIsGiven() throws Exception {
    String model = folder().resolve("m.model").toString();
    SerializationHelper.write(
        model, Pipelines.trained("TimeDomainFeatures -features MAV -window 200ms -step 200ms"));
    byte[] sent =
        table("ch1,ch2,note", i -> "~,~," + (i == 250 ? "müde" : "ok"))
            .getBytes(Charset.forName("windows-1252"));
    assertContains(
        predict(sent, "-model", model), "standard input, line 252", "-encoding windows-1252");
    assertContains(predict(sent, "-model", model, "-encoding", "windows-1252"), "0.4000,0.6000,");
    assertContains(
        predict(sent, "-model", model, "-sheet", "1"), "-sheet does not apply to standard input");
  }

  private static String predict(byte[] input, String... words) {
    ByteArrayOutputStream told = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(told, true, StandardCharsets.UTF_8);
    Warnings.redirect(
        out::println,
        () -> new EmgPredict().execute(words, new ByteArrayInputStream(input), out, out));
    return told.toString(StandardCharsets.UTF_8);
  }
}
