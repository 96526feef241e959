package emg.read.binary;

import emg.read.Format;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.List;

/** PhysioNet's WFDB records: a header, and the signal files that it names beside it. */
public final class WfdbFormat implements Format {
  private final WfdbDecoder decoder = new WfdbDecoder();

  @Override
  public String title() {
    return decoder.title();
  }

  @Override
  public boolean recognises(InputFile input, byte[] start) throws IOException {
    return decoder.recognises(input, start);
  }

  @Override
  public TrialSet read(InputFile input, ReadOptions options) throws IOException {
    return decoder.read(input, options);
  }

  @Override
  public List<InputFile> companions(InputFile input) throws IOException {
    return decoder.companions(input);
  }
}
