package weka.filters.emg;

import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weka.core.Instances;
import weka.emg.Ids;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;
import weka.filters.Filter;

public class SplitTrialsContractTest extends TrialFilterContract {
  public SplitTrialsContractTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    SplitTrials filter = new SplitTrials();
    filter.setParts(2);
    filter.setGap("4samples");
    return filter;
  }

  /** One row becomes many, so it explains itself instead. */
  @Override
  public void testFilteredClassifier() {
    assertError(
        () -> getFilteredClassifier().buildClassifier(getFilteredClassifierData()), "Preprocess");
  }

  /** A trial too short for its parts is refused, since dropping it would lose a recording. */
  @Override
  public void testFlatShortAndOffsetTrialsGiveFiniteValues() {
    assertError(
        () -> Tables.apply(new SplitTrials(), "", m_Instances), "trial 't1'", "-parts", "-gap");
  }

  public void testPartsAreConsecutiveWithGapsAndNumberedAsRepetitions() throws Exception {
    Signal ramp = new Signal(1000, IntStream.range(0, 12).asDoubleStream().toArray());
    List<Trial> parts =
        TrialTable.read(
                Tables.apply(
                    new SplitTrials(), "-parts 3 -gap 1ms", Tables.of(ramp, ramp, ramp, ramp)))
            .trials();
    assertEquals(12, parts.size());
    assertArrayEquals(new double[] {4, 5, 6}, parts.get(1).signal().channel(0), 0);
    assertArrayEquals(new double[] {8, 9, 10}, parts.get(2).signal().channel(0), 0);
    assertEquals(new TrialId("s1", null, "5", "t4#2", Map.of("part_of", "t4")), parts.get(10).id());
    assertEquals("open", parts.get(10).movement());
  }

  public void testPartsRememberTheirRecordingThroughAFileAndAnotherSplit() throws Exception {
    Instances parts = new Instances(new StringReader(useFilter().toString()));
    parts.setClassIndex(parts.numAttributes() - 1);
    assertEquals(List.of(), warningsOf(() -> useFilter()));
    Instances quarters = Tables.apply(new SplitTrials(), "-parts 2 -gap 0", parts);
    Instances features = Tables.apply(new TimeDomainFeatures(), "-keep-ids", quarters);
    assertEquals(12, features.size());
    for (int r = 0; r < features.size(); r++) {
      assertEquals("t" + (r / 4 + 1), Ids.read(features.get(r)).get("part_of"));
      assertEquals(r / 4, features.get(r).classValue(), 0);
    }
  }
}
