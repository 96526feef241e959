package emg.read.binary;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.LoaderCase;
import emg.signal.DataSet;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.testing.RealRecordings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

public class MyoArmbandTest extends LoaderCase {
  private static byte[] samples(int count) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * count).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, count).forEach(i -> bytes.putShort((short) (i % 2 == 0 ? i : -i)));
    return bytes.array();
  }

  @Test
  public void pathsGiveTheIdsAndTheClass() throws IOException {
    write("EvaluationDataset/Male0/Test1/classe_12.dat", samples(80));
    write("PreTrainingDataset/Male0/training0/classe_0.dat", samples(80));
    TrialSet set = load(folder());
    assertEquals(DataSet.MYO_ARMBAND, set.dataSet());
    assertEquals(List.of("hand_close", "neutral"), movements(set));
    assertEquals(List.of("Male0", "PreTraining_Male0"), ids(set, TrialId::subject));
    assertEquals(List.of("Test1", "training0"), ids(set, TrialId::session));
    assertEquals(List.of("2", "1"), ids(set, TrialId::repetition));
    assertEquals(7, set.movements().size());
    assertEquals(200, rate(set), 0);
    assertEquals(-11, set.trials().get(0).signal().channel(3)[1], 0);
  }

  @Test
  public void fileThatEndsWithinASampleIsCutShort() {
    assertError(() -> load(write("Male0/Test0/classe_1.dat", samples(81))), "cut short");
  }

  /** The figures are NumPy's, from fromfile(..., '<i2').reshape(-1, 8). */
  @Test
  public void realZipOpensWithoutOptions() throws IOException {
    TrialSet set = load(RealRecordings.path("myo-armband.zip"));
    assertEquals(List.of(), warnings);
    assertEquals(1288, set.trials().size());
    assertEquals(28, ids(set, TrialId::subject).stream().distinct().count());
    assertEquals(1_280_702, lengths(set).stream().mapToInt(Integer::intValue).sum());
    assertEquals(
        -182_564,
        set.trials().stream()
            .filter(trial -> trial.movement().equals("hand_open"))
            .flatMapToDouble(trial -> Arrays.stream(trial.signal().channel(7)))
            .sum(),
        0);
  }
}
