package emg.format.internal;

import emg.format.Input;
import emg.format.ReadOptions;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.List;

/** Turns what any decoder finds into trials. */
public final class Interpreter {
  private Interpreter() {}

  static TrialSet read(Decoder decoder, Input input, ReadOptions options) throws IOException {
    throw new UnsupportedOperationException();
  }

  static List<String> subjects(Decoder decoder, Input input, ReadOptions options)
      throws IOException {
    throw new UnsupportedOperationException();
  }

  static Description describe(Decoder decoder, Input input, ReadOptions options)
      throws IOException {
    throw new UnsupportedOperationException();
  }

  /** Which columns have to be read, going by what is stated about them. */
  public static boolean[] needed(List<Column> columns, ReadOptions options) {
    throw new UnsupportedOperationException();
  }

  /** The columns of the variables that -targets and -ids name. */
  public static List<Column> requested(Store store, int length, ReadOptions options)
      throws IOException {
    throw new UnsupportedOperationException();
  }
}
