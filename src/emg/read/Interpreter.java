package emg.read;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.TableColumn.Kind;
import emg.read.arrange.Arrangement;
import emg.read.cut.TrialCutter;
import emg.read.label.LabelFile;
import emg.read.roles.ColumnRole;
import emg.read.roles.LabelsAndIds;
import emg.read.roles.RoleAssigner;
import emg.read.source.FileDescription;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns what any decoder finds into trials. Variables are first arranged as tables; then each
 * column gets its role, and the table is cut where its labels and ids change.
 */
public final class Interpreter {
  /** What has to be read of a column. */
  public enum Need {
    NOTHING,
    NUMBERS,
    /** Its numbers, and where they are text their spelling too. */
    SPELLING
  }

  private Interpreter() {}

  /** Which columns have to be read, going by what is stated about them. */
  public static boolean[] needed(List<TableColumn> columns, ReadOptions options) {
    List<Need> needs = needs(new ColumnTable(columns), options);
    boolean[] needed = new boolean[needs.size()];
    for (int c = 0; c < needed.length; c++) {
      needed[c] = needs.get(c) != Need.NOTHING;
    }
    return needed;
  }

  /**
   * What has to be read of each column, going by a table of the first rows. Without -channels it
   * needs no rows.
   */
  public static List<Need> needs(ColumnTable start, ReadOptions options) {
    RoleAssigner roles = new RoleAssigner(start, options);
    boolean isSettled = tryToAssign(roles);
    boolean isOpen =
        options.channels().isEmpty()
            && roles.channels.stream().noneMatch(seat -> seat.column.kind() == Kind.EMG);
    List<Need> needs = new ArrayList<>();
    for (ColumnRole seat : roles.seats) {
      TableColumn column = seat.column;
      boolean mayBeChannel = column.unit().isEmpty() || column.channel().isVoltage();
      if (seat.role.dividesTrials()
          || column.kind() == Kind.WORDS && NameHints.plain(column.name()).isEmpty()
          || seat.isOpen()
              && NameHints.hinted(column.name()).filter(Role::dividesTrials).isPresent()) {
        needs.add(Need.SPELLING);
      } else if (seat.role != Role.LEFT_OUT
          || !isSettled
          || seat.course().swings() && NameHints.isTime(column)
          || seat.index == 0 && seat.isOpen() && options.channels().isEmpty()
          || isOpen
              && mayBeChannel
              && (column.kind() == Kind.NUMBERS || NameHints.isMuscleOrSensor(column.name()))) {
        needs.add(Need.NUMBERS);
      } else {
        needs.add(Need.NOTHING);
      }
    }
    return needs;
  }

  /** Whether one of these columns, which need no values, may name subjects. */
  public static boolean mayNameSubjects(List<TableColumn> columns, ReadOptions options) {
    return !options.ids().isEmpty()
        || columns.stream()
            .anyMatch(column -> NameHints.role(column.name()).equals(Optional.of(Role.SUBJECT)));
  }

  /** The columns of the variables that -targets and -ids name, beside so many samples. */
  public static List<TableColumn> requested(VariableStore store, int length, ReadOptions options)
      throws IOException {
    return Arrangement.requested(store, length, options);
  }

  static TrialSet read(Decoder decoder, InputFile input, ReadOptions options) throws IOException {
    return read(decoder, input, options, new DescriptionBuilder(false));
  }

  static FileDescription describe(Decoder decoder, InputFile input, ReadOptions options)
      throws IOException {
    DescriptionBuilder account = new DescriptionBuilder(true);
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    TrialSet trials = null;
    EmgException problem = null;
    try {
      trials = Warnings.redirect(warnings::add, () -> read(decoder, input, options, account));
    } catch (EmgException e) {
      problem = e;
    }
    if (account.lacksValues()) {
      glance(decoder, input, options, account);
    }
    return account.description(
        decoder.title(), warnings.stream().distinct().toList(), problem, trials);
  }

  /** A fault is left for reading to report, so that the file can still be described. */
  static List<String> subjects(Decoder decoder, InputFile input, ReadOptions options)
      throws IOException {
    try (Contents contents = decoder.decode(input, options)) {
      List<ColumnTable> tables =
          contents instanceof VariableStore store
              ? Arrangement.withSubjects(store, options)
              : tables(contents);
      List<String> subjects = new ArrayList<>();
      for (ColumnTable table : tables) {
        RoleAssigner roles = new RoleAssigner(table, options);
        tryToAssign(roles);
        int length =
            table.columns.stream().mapToInt(column -> column.values().length()).max().orElse(0);
        new LabelsAndIds(roles, 0, table.place)
            .divide(table.parts.isEmpty() ? List.of(new Span(0, length, null)) : table.parts)
            .forEach(run -> subjects.add(run.subject()));
      }
      return subjects.stream().allMatch(Objects::isNull)
          ? List.of()
          : subjects.stream()
              .map(subject -> Objects.requireNonNullElse(subject, TrialSource.UNKNOWN_SUBJECT))
              .distinct()
              .toList();
    } catch (EmgException e) {
      return List.of();
    }
  }

  private static TrialSet read(
      Decoder decoder, InputFile input, ReadOptions asked, DescriptionBuilder account)
      throws IOException {
    ReadOptions options =
        asked.targets().isEmpty() && !asked.continuous() && !asked.shareRest()
            ? asked
            : asked.with("-keep-rest", "true");
    options.warnIfGiven(
        Stream.of("-binary", "-sheet", "-encoding", "-cue-labels")
            .filter(flag -> !decoder.ownOptions().contains(flag))
            .filter(flag -> !flag.equals("-encoding") || asked.labelFile().isEmpty())
            .toArray(String[]::new));
    List<ColumnTable> tables;
    try (Contents contents = decoder.decode(input, options)) {
      if (contents instanceof VariableStore store) {
        tables = new Arrangement(store, options, account).tables();
      } else {
        options.warnIfGiven(
            Stream.of("-variable", "-axes")
                .filter(flag -> !decoder.ownOptions().contains(flag))
                .toArray(String[]::new));
        tables = tables(contents);
      }
    }
    if (!options.labelFile().isEmpty() && !options.withoutLabels()) {
      if (options.namesLabel() || tables.size() > 1) {
        throw new EmgException(
            "-label-file cannot be used with -label, or for a file of several recordings. Leave it"
                + " out.");
      }
      LabelFile.apply(decoder, input, tables.get(0), options);
    }
    List<TrialSet> sets =
        tables.stream().map(table -> new TrialCutter(table, options, account).trials()).toList();
    return sets.size() == 1 ? sets.get(0) : join(sets, tables);
  }

  private static List<ColumnTable> tables(Contents contents) {
    return contents instanceof Contents.Blocks blocks
        ? blocks.tables()
        : List.of((ColumnTable) contents);
  }

  private static void glance(
      Decoder decoder, InputFile input, ReadOptions options, DescriptionBuilder account)
      throws IOException {
    try {
      for (ColumnTable start :
          Warnings.redirect(warning -> {}, () -> decoder.glance(input, options)).stream()
              .toList()) {
        RoleAssigner roles = new RoleAssigner(start, options);
        tryToAssign(roles);
        account.noteStart(start, roles);
      }
    } catch (EmgException e) {
      account.note("Not even its first rows can be read.");
    }
  }

  /** Without warnings or errors, which come again when the file is read. */
  private static boolean tryToAssign(RoleAssigner roles) {
    try {
      Warnings.redirect(warning -> {}, roles::assign);
      return true;
    } catch (EmgException e) {
      return false;
    }
  }

  /**
   * The trials of several tables. Repetitions that no column gives are counted through the file.
   */
  private static TrialSet join(List<TrialSet> sets, List<ColumnTable> tables) {
    TrialSet first = sets.get(0);
    Map<List<String>, Integer> counts = new HashMap<>();
    List<Trial> trials = new ArrayList<>();
    for (int s = 0; s < sets.size(); s++) {
      TrialSet set = sets.get(s);
      if (!set.channels().equals(first.channels())) {
        throw new EmgException(
            Text.format(
                "its blocks differ in their channels: %s and %s. Choose those that they share with"
                    + " -channels.",
                first.channels(), set.channels()));
      }
      for (Trial trial : set.trials()) {
        TrialId id = trial.id();
        int count =
            counts.merge(
                Arrays.asList(id.subject(), id.session(), trial.movement()), 1, Integer::sum);
        String repetition =
            tables.get(s).statesRepetitions ? id.repetition() : Integer.toString(count);
        trials.add(
            trial.with(id.with(id.subject(), id.session(), repetition, null), trial.movement()));
      }
    }
    return first.with(trials);
  }
}
