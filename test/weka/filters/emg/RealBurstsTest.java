package weka.filters.emg;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.Text;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.condition.BurstFinder;
import emg.signal.condition.BurstFinder.Burst;
import emg.signal.condition.CuePlan;
import emg.testing.RealRecordings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.Test;
import weka.core.converters.EmgLoader;
import weka.emg.TrialTable;

/** The burst rule against the cued contractions of public recordings. */
public class RealBurstsTest {
  /** One threshold for each recording matches 261, by NumPy. */
  @Test
  public void secondThresholdMatchesMoreOfDb5() throws Exception {
    int matched = matched("ninapro/DB5", 288);
    assertTrue(matched + " matched", matched > 261);
  }

  /** One threshold for each recording matches 500, by NumPy. */
  @Test
  public void secondThresholdMatchesMoreOfTheGestures() throws Exception {
    int matched = matched("uci-gestures.zip", 530);
    assertTrue(matched + " matched", matched > 500);
  }

  /** The thresholds alone match 80: the weakest finger movements hardly show. */
  @Test
  public void rhythmMatchesMoreOfDb1() throws Exception {
    int matched = matched("ninapro/DB1", 120);
    assertTrue(matched + " matched", matched > 80);
  }

  /** How many contractions overlap one burst that overlaps no other. */
  private static int matched(String data, int contractions) throws Exception {
    EmgLoader loader = new EmgLoader();
    loader.setContinuous(true);
    loader.setFile(RealRecordings.path(data).toFile());
    Map<String, List<Trial>> files =
        TrialTable.read(loader.getDataSet()).trials().stream()
            .collect(Collectors.groupingBy(t -> t.id().trial().replaceFirst("#\\d+$", "")));
    int matched = 0;
    int cued = 0;
    int found = 0;
    for (List<Trial> parts : files.values()) {
      List<Burst> truth = cues(parts);
      List<Burst> bursts = CuePlan.UNKNOWN.fit(BurstFinder.USUAL, joined(parts)).bursts();
      assertNoNameIsShifted(
          new CuePlan(truth.size(), truth.size(), null).fit(BurstFinder.USUAL, joined(parts)),
          truth);
      cued += truth.size();
      found += bursts.size();
      for (Burst cue : truth) {
        List<Burst> near = overlapping(cue, bursts);
        matched += near.size() == 1 && overlapping(near.get(0), truth).size() == 1 ? 1 : 0;
      }
    }
    System.out.println(Text.format("%s: %d of %d matched, %d bursts", data, matched, cued, found));
    assertEquals(contractions, cued);
    return matched;
  }

  /**
   * Unless the fit is doubted, the cue nearest to each burst is the one whose name it would get.
   */
  private static void assertNoNameIsShifted(CuePlan.Fit fit, List<Burst> truth) {
    for (int b = 0; b < fit.bursts().size() && fit.doubt().isEmpty(); b++) {
      Burst burst = fit.bursts().get(b);
      assertEquals(
          truth.get(b),
          Collections.min(
              truth,
              Comparator.comparingInt(
                  cue -> Math.abs(cue.from() + cue.to() - burst.from() - burst.to()))));
    }
  }

  private static List<Burst> cues(List<Trial> parts) {
    List<Burst> cues = new ArrayList<>();
    int at = 0;
    for (Trial part : parts) {
      if (part.movement() != null && !part.movement().contains("rest")) {
        cues.add(new Burst(at, at + part.signal().length()));
      }
      at += part.signal().length();
    }
    return cues;
  }

  private static Signal joined(List<Trial> parts) {
    double[][] channels = new double[parts.get(0).signal().channelCount()][];
    Arrays.setAll(
        channels,
        c -> parts.stream().flatMapToDouble(t -> Arrays.stream(t.signal().channel(c))).toArray());
    return new Signal(parts.get(0).signal().rate(), channels);
  }

  private static List<Burst> overlapping(Burst one, List<Burst> others) {
    return others.stream().filter(b -> b.from() < one.to() && one.from() < b.to()).toList();
  }
}
