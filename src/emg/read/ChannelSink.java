package emg.read;

import emg.io.Limits;
import emg.read.AxisOrder.Axis;
import emg.read.AxisOrder.Extent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Sorts an array's numbers, as they come in their stored order, into an array for each channel. */
public final class ChannelSink implements VariableStore.Sink {
  public final double[][] channels;

  /** The indices, from the one that runs fastest to the slowest. */
  private final Step[] steps;

  /** What one more in an index adds to the channel, or else to the sample. */
  private record Step(int size, int channels, int samples) {}

  public ChannelSink(Axes axes, Variable.Form form) {
    Limits.requireRoom(axes.size(Axis.CHANNEL), axes.length());
    channels = new double[(int) axes.size(Axis.CHANNEL)][(int) axes.length()];
    Map<Axis, Long> strides = new EnumMap<>(Axis.class);
    strides.putAll(
        Map.of(
            Axis.CHANNEL,
            1L,
            Axis.SAMPLE,
            1L,
            Axis.TRIAL,
            axes.size(Axis.SAMPLE),
            Axis.CLASS,
            axes.size(Axis.SAMPLE) * axes.size(Axis.TRIAL)));
    List<List<Step>> sides = new ArrayList<>();
    for (int s = axes.sides().size() - 1; s >= 0; s--) {
      List<Extent> side = axes.sides().get(s);
      List<Step> own = new ArrayList<>();
      for (int e = side.size() - 1; e >= 0; e--) {
        Extent extent = side.get(e);
        int stride = strides.get(extent.axis()).intValue();
        strides.put(extent.axis(), (long) stride * extent.size());
        boolean isChannel = extent.axis() == Axis.CHANNEL;
        own.add(new Step(extent.size(), isChannel ? stride : 0, isChannel ? 0 : stride));
      }
      sides.add(own);
    }
    if (form == Variable.Form.COLUMN_MAJOR) {
      Collections.reverse(sides);
    }
    List<Step> all =
        new ArrayList<>(
            sides.stream().flatMap(List::stream).filter(step -> step.size > 1).toList());
    all.add(new Step(Integer.MAX_VALUE, 0, 0));
    steps = all.toArray(Step[]::new);
  }

  /** Takes an array with one axis along each side. */
  public static ChannelSink of(Variable.Form form, List<Integer> sides, Axis... axes) {
    return new ChannelSink(Axes.of(List.of(axes), sides), form);
  }

  /** Reads frames of one value for each channel. */
  public static double[][] ofFrames(InputStream in, NumberType type, long frames, int channels)
      throws IOException {
    Limits.requireRoom(channels, frames);
    ChannelSink sink =
        of(Variable.Form.ROW_MAJOR, List.of((int) frames, channels), Axis.SAMPLE, Axis.CHANNEL);
    type.read(in, ByteOrder.LITTLE_ENDIAN, frames * channels, sink);
    return sink.channels;
  }

  @Override
  public void put(long position, double[] values, int count) {
    int[] indices = new int[steps.length];
    int channel = 0;
    int sample = 0;
    long rest = position;
    for (int s = 0; s < steps.length; s++) {
      indices[s] = (int) (rest % steps[s].size);
      rest /= steps[s].size;
      channel += indices[s] * steps[s].channels;
      sample += indices[s] * steps[s].samples;
    }
    Step fastest = steps[0];
    for (int done = 0; done < count; ) {
      int run = Math.min(count - done, fastest.size - indices[0]);
      if (fastest.samples == 1) {
        System.arraycopy(values, done, channels[channel], sample, run);
      } else {
        for (int i = 0; i < run; i++) {
          channels[channel + i * fastest.channels][sample + i * fastest.samples] = values[done + i];
        }
      }
      done += run;
      for (int s = 0, by = run; by > 0; s++) {
        int next = indices[s] + by == steps[s].size ? 0 : indices[s] + by;
        channel += (next - indices[s]) * steps[s].channels;
        sample += (next - indices[s]) * steps[s].samples;
        indices[s] = next;
        by = next == 0 ? 1 : 0;
      }
    }
  }
}
