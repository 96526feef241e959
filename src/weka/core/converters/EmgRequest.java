package weka.core.converters;

import emg.read.ReadOptions;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import weka.core.Environment;

/** A loader under its manifest's options. */
public record EmgRequest(EmgLoader settings) {
  public static EmgRequest of(File source, EmgLoader given, Environment environment) {
    try {
      return new EmgRequest(
          LoadRequest.of(source.getPath(), ReadOptions.parse(given.getOptions()), environment)
              .loader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean cutsRecordings() {
    return settings.cutsRecordings();
  }
}
