package emg.read.mat;

import emg.EmgException;
import emg.io.Bytes;
import emg.read.ArrayDecoder;
import emg.read.ColumnNeeds;
import emg.read.ColumnTable;
import emg.read.Contents;
import emg.read.InputFile;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.VariableStore;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** MATLAB's files: a table if a known data set's layout fits, and otherwise the variables. */
public final class MatDecoder implements ArrayDecoder {
  /** What the types of tables, strings and other instances of MATLAB's classes end in. */
  static final String OBJECT = "object";

  private static final Pattern START =
      Pattern.compile("(?s)MATLAB \\d\\.\\d MAT-file|.{124}(\0[\1\2]IM|[\1\2]\0MI)");
  private static final List<MatLayout> LAYOUTS =
      List.of(new BasicHand(), new NinaPro(), new BioPatRec());

  @Override
  public boolean recognises(InputFile input, byte[] start) {
    return START.matcher(Bytes.latin(start)).lookingAt();
  }

  @Override
  public Contents decode(InputFile input, ReadOptions options, ColumnNeeds needs)
      throws IOException {
    VariableStore store = open(input);
    MatWorkspace file = new MatWorkspace(store);
    Optional<MatLayout> layout = layout(file, options);
    if (layout.filter(NinaPro.class::isInstance).isEmpty()) {
      options.warnIfGiven(ReadOption.CUE_LABELS);
    }
    Optional<EmgException> refusal = MatRefusals.refusal(file, options);
    if (layout.isEmpty() && refusal.isEmpty()) {
      return store;
    }
    try {
      ColumnTable table = layout.orElseThrow(refusal::orElseThrow).read(file, input, options);
      return new Contents.AmongVariables(table, store);
    } catch (IOException | RuntimeException e) {
      store.close();
      throw e;
    }
  }

  @Override
  public Subjects subjects(InputFile input, ReadOptions options) throws IOException {
    Optional<String> named = NinaPro.subjectInName(input);
    if (named.isPresent()) {
      return new Subjects(named, false);
    }
    try (VariableStore store = open(input)) {
      MatWorkspace file = new MatWorkspace(store);
      Optional<MatLayout> layout = layout(file, options);
      if (layout.isPresent()) {
        return new Subjects(layout.get().subject(file, input), false);
      }
    }
    return ArrayDecoder.super.subjects(input, options);
  }

  static EmgException damaged(String detail) {
    return new EmgException("the MAT file is damaged (" + detail + "). Download or save it again.");
  }

  private static Optional<MatLayout> layout(MatWorkspace file, ReadOptions options) {
    return LAYOUTS.stream()
        .filter(layout -> options.axes().isEmpty() && layout.recognises(file, options))
        .findFirst();
  }

  private static VariableStore open(InputFile input) throws IOException {
    byte[] header;
    try (InputStream in = input.open()) {
      header = Bytes.read(in, Mat5File.HEADER_BYTES).array();
    }
    int version = header[header.length - 4] + header[header.length - 3];
    return version == 2 ? new Mat73File().open(input) : Mat5File.open(input);
  }
}
