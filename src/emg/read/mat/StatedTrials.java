package emg.read.mat;

import emg.Text;
import emg.read.ColumnTable;
import emg.read.LabelConvention;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.TableColumn;
import emg.signal.DataSet;
import java.util.List;
import java.util.stream.Stream;

/** The trials of a layout that says where each one is, so that none is taken for rest. */
record StatedTrials(DataSet dataSet, List<String> all, List<Span> spans)
    implements LabelConvention {
  /** Channels of EMG that have the trials end to end. */
  ColumnTable table(double[][] channels, double rate) {
    TableColumn channel = new TableColumn("", "", rate, TableColumn.Kind.EMG);
    return new ColumnTable(Stream.of(channels).map(channel::with).toList())
        .inParts(spans)
        .placedBy(this::place)
        .following(this);
  }

  @Override
  public List<Span> trials(List<Span> runs, ReadOptions options) {
    boolean keepsLabels = !options.withoutLabels() || dataSet != DataSet.OTHER;
    return keepsLabels ? runs : runs.stream().map(run -> run.labelled(null)).toList();
  }

  @Override
  public List<String> movements(ReadOptions options) {
    return all;
  }

  private String place(int sample) {
    Span trial = spans.stream().filter(span -> sample < span.end()).findFirst().orElseThrow();
    return Text.format(
        "%s, repetition %s, sample %d",
        trial.movement(), trial.repetition(), sample - trial.start() + 1);
  }
}
