package emg.read.arrange;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.read.Axes;
import emg.read.AxisOrder;
import emg.read.ChannelSink;
import emg.read.MadeUpCase;
import emg.read.Variable;
import emg.read.VariableStore;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

public class AxesTest extends MadeUpCase {
  private static final List<String> NAMES = List.of("class", "trial", "sample", "channel");

  /** Any order of axes, stored either way and sent in any pieces, against the plain definition. */
  @Test
  public void everyValueLandsAtItsIndices() {
    for (int round = 0; round < 200; round++) {
      int[] sizes = random.ints(4, 1, 5).toArray();
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
      Collections.shuffle(order, random);
      boolean isRowMajor = random.nextBoolean();
      double[] stored = new double[sizes[0] * sizes[1] * sizes[2] * sizes[3]];
      for (int p = 0; p < stored.length; p++) {
        int[] index = new int[4];
        for (int s = 0, rest = p; s < 4; s++) {
          int axis = order.get(isRowMajor ? 3 - s : s);
          index[axis] = rest % sizes[axis];
          rest /= sizes[axis];
        }
        stored[p] = 1000 * index[3] + (index[0] * sizes[1] + index[1]) * sizes[2] + index[2];
      }
      Axes axes =
          Axes.of(
              AxisOrder.parse(order.stream().map(NAMES::get).collect(Collectors.joining(","))),
              order.stream().map(axis -> sizes[axis]).toList(),
              "x");
      ChannelSink sink =
          new ChannelSink(axes, isRowMajor ? Variable.Form.ROW_MAJOR : Variable.Form.COLUMN_MAJOR);
      sendInPieces(stored, sink);
      for (int c = 0; c < sizes[3]; c++) {
        int base = 1000 * c;
        assertArrayEquals(
            IntStream.range(base, base + stored.length / sizes[3]).asDoubleStream().toArray(),
            sink.channels[c],
            0);
      }
    }
  }

  @Test
  public void peelingLeavesTheRestInOrder() {
    for (Variable.Form form : List.of(Variable.Form.ROW_MAJOR, Variable.Form.COLUMN_MAJOR)) {
      for (int side = 0; side < 2; side++) {
        boolean isByRows = form == Variable.Form.ROW_MAJOR;
        double[] stored =
            IntStream.range(0, 16)
                .mapToDouble(p -> isByRows ? p / 4 * 10 + p % 4 : p % 4 * 10 + p / 4)
                .toArray();
        MatrixSplitter splitter =
            new MatrixSplitter(
                Variable.numbers(List.of("x"), "", List.of(4, 4), form), side, new int[] {2, 0});
        ChannelSink rest =
            new ChannelSink(
                Axes.of(AxisOrder.parse("channel,sample"), splitter.shape(), "x"), form);
        sendInPieces(stored, splitter.before(rest));
        assertArrayEquals(
            side == 0 ? of(20, 21, 22, 23) : of(2, 12, 22, 32), splitter.vectors[1], 0);
        assertArrayEquals(side == 0 ? of(30, 31, 32, 33) : of(11, 13), rest.channels[1], 0);
      }
    }
  }

  private void sendInPieces(double[] stored, VariableStore.Sink sink) {
    for (int p = 0; p < stored.length; ) {
      int count = 1 + random.nextInt(Math.min(7, stored.length - p));
      sink.put(p, Arrays.copyOfRange(stored, p, p + count), count);
      p += count;
    }
  }

  @Test
  public void sizesSplitRows() throws IOException {
    String text = "1,2,3,4,5,6,7\n11,12,13,14,15,16,8\n";
    assertSignal(
        read(text, "-label 7 -axes trial,sample,channel=2"), 1000, of(1, 3, 5), of(2, 4, 6));
    assertSignal(
        read(text, "-label 7 -axes trial,channel=2,sample"), 1000, of(1, 2, 3), of(4, 5, 6));
    assertEquals(List.of("7", "8"), movements(read(text, "-label 7 -axes sample,channel=3")));
    assertSignal(
        read(text.replace(",8", ",7"), "-label 7 -axes sample,channel=3"),
        1000,
        of(1, 4, 11, 14),
        of(2, 5, 12, 15),
        of(3, 6, 13, 16));
    assertError(() -> read(text, "-axes sample,channel=3"), "does not fit", "2x7", "-label");
  }

  @Test
  public void foldedRowsKeepTheirNamesLabelsAndIds() throws IOException {
    TrialSet set = read("subject,a,b,c,label\n01,1,5,2,0\n02,4,3,6,1\n", "-axes trial,sample");
    assertEquals(List.of("0", "1"), movements(set));
    assertEquals(List.of("01", "02"), ids(set, TrialId::subject));
    assertEquals(
        List.of("biceps", "triceps"),
        read("biceps,1,5,2\ntriceps,4,3,6\n", "-axes channel,sample").channels());
  }

  @Test
  public void senselessAxesAreRefused() {
    assertError(() -> AxisOrder.parse("time,channel"), "'time'", "sample");
    assertError(() -> AxisOrder.parse("trial,channel"), "'sample'");
    assertError(() -> AxisOrder.parse("sample,sample"), "once");
    assertError(() -> AxisOrder.parse("sample,channel=0"), "whole number");
  }
}
