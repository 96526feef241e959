package emg.feature;

import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.util.Arrays;
import java.util.List;

/** The columns of several extractors, side by side. */
public final class UnionExtractor implements Extractor {
  private static final long serialVersionUID = 1L;

  private final Extractor[] members;
  private final int[] widths;

  /** An extractor that must be fitted before use. */
  public UnionExtractor(List<Extractor> members) {
    this(members.toArray(Extractor[]::new), null);
  }

  private UnionExtractor(Extractor[] members, int[] widths) {
    this.members = members;
    this.widths = widths;
  }

  @Override
  public List<Column> columns(List<String> channels) {
    return Arrays.stream(members).flatMap(member -> member.columns(channels).stream()).toList();
  }

  @Override
  public boolean needsRate() {
    return Arrays.stream(members).anyMatch(Extractor::needsRate);
  }

  @Override
  public Extractor at(double rate) {
    return new UnionExtractor(Arrays.stream(members).map(member -> member.at(rate)).toList());
  }

  @Override
  public Extractor fit(RowBatch batch) {
    return new UnionExtractor(
        Arrays.stream(members).map(member -> member.fit(batch)).toArray(Extractor[]::new),
        Arrays.stream(members)
            .mapToInt(member -> member.columns(batch.channels()).size())
            .toArray());
  }

  @Override
  public void extract(Signal window, double[] row) {
    int offset = 0;
    for (int m = 0; m < members.length; m++) {
      double[] part = new double[widths[m]];
      members[m].extract(window, part);
      System.arraycopy(part, 0, row, offset, widths[m]);
      offset += widths[m];
    }
  }

  @Override
  public void extract(Signal trial, WindowGrid grid, double[][] rows) {
    int offset = 0;
    for (int m = 0; m < members.length; m++) {
      double[][] parts = new double[grid.count()][widths[m]];
      members[m].extract(trial, grid, parts);
      for (int w = 0; w < parts.length; w++) {
        System.arraycopy(parts[w], 0, rows[w], offset, widths[m]);
      }
      offset += widths[m];
    }
  }

  @Override
  public boolean learns() {
    return Arrays.stream(members).anyMatch(Extractor::learns);
  }
}
