package emg.read.arrange;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.read.MadeUpCase;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.List;
import org.junit.Test;

/** Variables of any format, here written as JSON in which V is a vector of 40 samples. */
public class ArrangementTest extends MadeUpCase {
  private TrialSet json(String text, String... options) throws IOException {
    String vectors = text.replace('\'', '"').replace("V", "[" + "~,".repeat(39) + "~]");
    return load(write("a.json", withNoise(vectors)), options);
  }

  @Test
  public void namesOfCellsAndGroupsAreLabelsAndIds() throws IOException {
    TrialSet set =
        json("{'fs':100,'S1':{'fist':{'emg':V},'open':{'emg':V}},'S2':{'fist':{'emg':V}}}");
    assertEquals(List.of("fist", "open", "fist"), movements(set));
    assertEquals(List.of("S1", "S1", "S2"), ids(set, TrialId::subject));
  }

  @Test
  public void eachRecordHasItsOwnFactsAndThoseAroundIt() throws IOException {
    TrialSet set =
        json(
            "{'rate':'200"
                + " Hz','unit':'uv','all':[{'label':'a','emg':V},{'label':'a','emg':V,'rate':50}]}");
    assertEquals(
        List.of(200.0, 50.0), set.trials().stream().map(trial -> trial.signal().rate()).toList());
    assertEquals(List.of("1", "2"), ids(set, TrialId::repetition));
    assertTrue(set.isUnitKnown());
  }

  @Test
  public void labelsForEachTrialSettleTheAxesAndKeepClassZero() throws IOException {
    TrialSet set =
        json("{'fs':100,'X':[[V,V],[V,V],[V,V]],'y':[0,1,0],'arm':['l','l','r']}", "-ids", "arm");
    assertEquals(List.of("0", "1", "0"), movements(set));
    assertEquals(List.of("l", "l", "r"), ids(set, id -> id.further().get("arm")));
    assertEquals(2, set.channels().size());
    assertNoWarning();
  }

  @Test
  public void guessedAxesAreWarnedOfAndAClassAxisTakesItsNames() throws IOException {
    String text = "{'fs':100,'X':[[V,V],[V,V],[V,V]],'class_names':['fist','open']}";
    json(text);
    assertContains(warnings, "-axes trial,channel,sample", "-axes trial,class,sample");
    assertEquals(
        List.of("fist", "fist", "fist", "open", "open", "open"),
        movements(json(text, "-axes", "trial,class,sample")));
  }

  @Test
  public void labelsThatFitNothingAreNamed() throws IOException {
    String text = "{'fs':100,'emg':[V,V,V],'labels':[1,2,1]}";
    json(text);
    assertContains(warnings, "labels (3", "-axes trial,sample");
    assertEquals(List.of("1", "2", "1"), movements(json(text, "-axes", "trial,sample")));
  }

  @Test
  public void matrixOfTargetsGivesAColumnEach() throws IOException {
    String text = "{'fs':100,'emg':V,'glove':[V,V,V]}";
    assertEquals(
        List.of("glove_1", "glove_2", "glove_3"), json(text, "-targets", "glove").targets());
    assertEquals(List.of("glove_2"), json(text, "-targets", "glove_2").targets());
    json(text);
    assertContains(warnings, "left out", "glove");
    assertError(() -> json(text, "-targets", "force"), "'force'", "The file holds");
  }

  @Test
  public void anotherSensorsRateIsNotTheEmgs() throws IOException {
    assertEquals(200, rate(json("{'emg':V,'imu':{'fs':50},'info':{'fs':200}}")), 0);
    assertError(() -> json("{'emg':V,'fs':50,'srate':200}"), "-rate");
  }

  @Test
  public void listsOfNamedChannelsAreOneRecording() throws IOException {
    TrialSet set =
        json(
            "{'fs':100,'channels':[{'name':'biceps','unit':'uv','data':V},{'name':'grip','unit':'N','data':V},{'name':'triceps','unit':'mv','data':V}]}");
    assertEquals(List.of("biceps", "triceps"), set.channels());
    assertEquals(List.of(40), lengths(set));
    assertEquals(0, channel(set, 0, 1)[0] % 1000, 0);
    assertEquals(
        List.of("ch1", "ch2"), json("{'fs':100,'ch1':{'data':V},'ch2':{'data':V}}").channels());
  }

  @Test
  public void unlabelledVectorsOfOneLengthGetAdviceThatWorks() throws IOException {
    String text = "{'fs':100,'all':[{'name':'a','x':V},{'name':'b','x':V}]}";
    assertEquals(List.of(40, 40), lengths(json(text)));
    assertContains(warnings, "-axes channel,sample", "-label all.name");
    assertEquals(List.of("a", "b"), json(text, "-axes", "channel,sample").channels());
    assertEquals(List.of("a", "b"), movements(json(text, "-label", "all.name")));
  }

  @Test
  public void anArrayForEachMovementGetsAdviceThatWorks() throws IOException {
    String text = "{'fs':100,'fist':[V,V],'open':[V,V]}";
    assertError(() -> json(text), "-variable 'fist,open'");
    assertEquals(List.of("fist", "open"), movements(json(text, "-variable", "fist,open")));
  }

  @Test
  public void testTrialsTakeTheTestLabels() throws IOException {
    String text =
        "{'fs':100,'X_train':[[V,V],[V,V],[V,V]],'y_train':[1,2,1],'X_test':[[V,V],[V,V],[V,V]],'y_test':[2,2,1]}";
    assertEquals(List.of("2", "2", "1"), movements(json(text, "-variable", "X_test")));
  }

  @Test
  public void gripThatSwingsIsNoLabel() throws IOException {
    assertEquals(List.of(40), lengths(json("{'fs':100,'emg':[V,V],'grip':V}")));
    assertContains(warnings, "-targets grip");
  }

  @Test
  public void matrixOfLabelsIsNamed() throws IOException {
    json("{'fs':100,'emg':V,'labels':[V,V]}");
    assertContains(warnings, "labels (2x40", "matrix");
  }
}
