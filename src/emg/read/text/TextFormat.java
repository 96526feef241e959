package emg.read.text;

import emg.read.Format;
import emg.read.InputFile;
import emg.read.ReadOptions;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.List;

/** Delimited text. */
public final class TextFormat implements Format {
  private final Format decoder = new TextDecoder();

  @Override
  public String title() {
    return decoder.title();
  }

  @Override
  public boolean recognises(InputFile input, byte[] start) throws IOException {
    return decoder.recognises(input, start);
  }

  @Override
  public List<String> subjects(InputFile input, ReadOptions options) throws IOException {
    return decoder.subjects(input, options);
  }

  @Override
  public TrialSet read(InputFile input, ReadOptions options) throws IOException {
    return decoder.read(input, options);
  }
}
