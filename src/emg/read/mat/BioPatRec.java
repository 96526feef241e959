package emg.read.mat;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.AxisOrder.Axis;
import emg.read.ChannelSink;
import emg.read.ColumnTable;
import emg.read.InputFile;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.Variable;
import emg.signal.DataSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A recording session of BioPatRec (Ortiz-Catalan et al. 2013). Its {@code tdata} has samples,
 * channels and movements. Each repetition is {@code cT} seconds of contraction, and then {@code rT}
 * of rest.
 */
final class BioPatRec implements MatLayout {
  private static final String DATA = "tdata";

  @Override
  public boolean recognises(MatWorkspace file, ReadOptions options) {
    return session(file, options).isPresent();
  }

  @Override
  public ColumnTable read(MatWorkspace file, InputFile input, ReadOptions options)
      throws IOException {
    String session = session(file, options).orElseThrow();
    Variable data = file.find(session + DATA).orElseThrow();
    List<String> movements = file.find(session + "mov").orElseThrow().texts();
    int length = data.shape().get(0);
    int count = data.shape().get(1);
    double rate = file.number(session + "sF");
    double contraction = file.number(session + "cT") * rate;
    double period = contraction + file.number(session + "rT") * rate;
    if (data.size() != (long) length * count * movements.size()
        || !(contraction >= 2 && contraction <= period && contraction < length + 1)) {
      throw new EmgException(
          "this BioPatRec session's sF, cT, rT and %s do not fit %s. Read that as it is with"
              + " -variable %s -axes sample,channel,class.",
          Text.count(movements.size(), "movement"), data, data.name());
    }
    ChannelSink sink =
        ChannelSink.of(
            data.form(),
            List.of(length, count, movements.size()),
            Axis.SAMPLE,
            Axis.CHANNEL,
            Axis.CLASS);
    file.store().read(Map.of(data, sink));

    int repetitions = (int) ((length - contraction + 1) / period) + 1;
    double stated = file.number(session + "nR");
    if (stated > 0 && stated != repetitions) {
      Warnings.warn(
          "nR is %s, but the recording holds %s, which were read.",
          Text.number(stated), Text.count(repetitions, "whole contraction"));
    }
    List<Span> spans = new ArrayList<>();
    for (int m = 0; m < movements.size(); m++) {
      for (int r = 0; r < repetitions; r++) {
        int start = m * length + (int) Math.round(r * period);
        int relaxed = Math.min((m + 1) * length, start + (int) Math.round(contraction));
        int end = m * length + (int) Math.min(length, Math.round((r + 1) * period));
        String repetition = Integer.toString(r + 1);
        spans.add(new Span(start, relaxed, movements.get(m)).repeated(repetition));
        if (options.keepsRest() && relaxed < end) {
          spans.add(new Span(relaxed, end, Span.REST).repeated(repetition));
        }
      }
    }
    return new StatedTrials(DataSet.OTHER, List.of(), spans)
        .table(sink.channels, rate)
        .from("a BioPatRec session");
  }

  /** What the names of the session's fields start with: that of its struct, and a dot. */
  private static Optional<String> session(MatWorkspace file, ReadOptions options) {
    List<String> sessions =
        file.store().variables().stream()
            .filter(v -> v.isNumeric() && v.path().get(v.path().size() - 1).equals(DATA))
            .map(data -> data.name().substring(0, data.name().length() - DATA.length()))
            .filter(
                start ->
                    options.variable().isEmpty()
                        || start.equals(options.text(ReadOption.VARIABLE) + "."))
            .toList();
    return Optional.ofNullable(sessions.size() == 1 ? sessions.get(0) : null)
        .filter(start -> file.find(start + "mov").filter(v -> !v.texts().isEmpty()).isPresent())
        .filter(
            s -> Stream.of("sF", "cT", "rT").allMatch(name -> file.vector(s + name).isPresent()));
  }
}
