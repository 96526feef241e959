package emg.read.source;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import emg.EmgException;
import emg.Parallel;
import emg.Warnings;
import emg.io.Meter;
import emg.read.LoaderCase;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.junit.Test;

/** Reading ahead, progress and stopping. */
public class ReadingInTurnTest extends LoaderCase {
  private Recordings subjects(String... texts) throws IOException {
    for (int s = 0; s < texts.length; s++) {
      write((s + 1) + "_x.csv", texts[s]);
    }
    return open();
  }

  private Recordings open() throws IOException {
    return (Recordings) loader(folder(), "-pattern", "{subject}_{class}.csv").trialSource();
  }

  /** Each subject's samples or error, with its warnings. */
  private static List<Object> outcomes(Recordings source, Function<String, TrialSet> reader) {
    List<Object> outcomes = new ArrayList<>();
    for (String subject : source.subjects()) {
      try {
        for (Trial trial : Warnings.redirect(outcomes::add, () -> reader.apply(subject)).trials()) {
          outcomes.add(trial.id() + Arrays.toString(trial.signal().channel(0)));
        }
      } catch (EmgException e) {
        outcomes.add(e.getMessage());
      }
    }
    return outcomes;
  }

  @Test
  public void subjectsReadEarlyHaveTheTrialsWarningsAndErrorsOfThoseReadAlone() throws IOException {
    Recordings plain =
        subjects(
            "time,a\n0,5\n0.01,7\n",
            "time,a\n0,1\n0.02,2\nThe end\n",
            "time,a\n0,1\n0.01,\n0.02,3\n",
            "time,a\n0,3\n0.04,4\n",
            "time,b\n0,8\n0.01,9\n");
    List<Object> expected = outcomes(plain, plain::read);
    assertContains(
        expected, "differ in rate", "was skipped", "has a gap", "differ in their channels");
    for (int threads : new int[] {1, 2, 5}) {
      Recordings source = open();
      Parallel.limit(
          threads,
          () ->
              assertEquals(
                  expected, outcomes(source, subject -> source.readInTurn(subject, false))));
    }
  }

  @Test
  public void subjectIsReadOnceIfNeededAgainAndThenLetGo() throws IOException {
    Recordings source = subjects("time,a\n0,5\n0.01,7\n", "time,a\n0,1\n0.01,2\n");
    Parallel.limit(2, () -> source.readInTurn("1", true));
    subjects("time,a\n0,6\n0.01,8\n", "time,a\n0,3\n0.01,4\n");
    double[] firsts =
        Stream.of("1", "2", "1")
            .mapToDouble(
                subject -> source.readInTurn(subject, false).trials().get(0).signal().channel(0)[0])
            .toArray();
    assertArrayEquals(new double[] {5, 1, 6}, firsts, 0);
  }

  private void readWatched(ObjDoubleConsumer<String> listener, Runnable ended) throws IOException {
    Path file = write("long.csv", "a,b\n" + "12,-7\n-3,9\n".repeat(50_000));
    TrialSource source = loader(file, "-rate", "1000").trialSource();
    new Meter.Watch(listener, ended, Duration.ZERO).over(source::readAll);
  }

  @Test
  public void progressRisesThroughOneFileToItsEnd() throws IOException {
    List<Double> shares = new ArrayList<>();
    List<String> steps = new ArrayList<>();
    readWatched(
        (step, share) -> {
          shares.add(share);
          steps.add(step);
        },
        () -> steps.add("ended"));
    assertEquals(shares.stream().sorted().toList(), shares);
    assertTrue(shares.stream().anyMatch(share -> share > 0.4 && share < 0.6));
    assertEquals(
        List.of("Reading long.csv: 100% of 1 MB", "ended"),
        steps.subList(steps.size() - 2, steps.size()));
  }

  @Test
  public void stopEndsTheReadingWithinAFile() {
    double[] reached = {0};
    try {
      assertThrows(
          CancellationException.class,
          () ->
              readWatched(
                  (step, share) -> {
                    reached[0] = share;
                    if (share > 0.3) {
                      Thread.currentThread().interrupt();
                    }
                  },
                  () -> {}));
    } finally {
      Thread.interrupted();
    }
    assertEquals(0.35, reached[0], 0.05);
  }
}
