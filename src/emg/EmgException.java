package emg;

import java.util.List;
import java.util.stream.Stream;

/**
 * A problem that the user can mend. The message says where it is, what is wrong and what to do. The
 * places are kept apart from the text, so that each caller can add the one that it knows.
 *
 * <p>It has no stack trace, so that only the message shows wherever Weka prints one.
 */
public final class EmgException extends RuntimeException {
  private static final long serialVersionUID = 2L;

  private final String text;

  /** The outermost comes first. */
  private final String[] places;

  private final String file;
  private final String position;
  private final String neededOption;

  public EmgException(String message) {
    this(message, Stream.empty(), "", "", "");
  }

  /** With a message as {@link Text#format} makes it. */
  public EmgException(String format, Object... values) {
    this(Text.format(format, values));
  }

  private EmgException(
      String text, Stream<String> places, String file, String position, String neededOption) {
    super(null, null, false, false);
    this.text = text;
    this.places = places.toArray(String[]::new);
    this.file = file;
    this.position = position;
    this.neededOption = neededOption;
  }

  /** The same problem, located: "where: message". A place that it has already is not repeated. */
  public EmgException in(String where) {
    return List.of(places).contains(where)
        ? this
        : new EmgException(
            text, Stream.concat(Stream.of(where), Stream.of(places)), file, position, neededOption);
  }

  /** Locates it in a file, unless it has one: the folder or zip around that would add nothing. */
  public EmgException inFile(String name) {
    return file.isEmpty()
        ? new EmgException(text, Stream.of(in(name).places), name, position, neededOption)
        : this;
  }

  /** Locates it within the innermost place, as in "a.csv, line 7: message". */
  public EmgException at(String where) {
    return new EmgException(text, Stream.of(places), file, where, neededOption);
  }

  public EmgException atLine(long number) {
    return at("line " + number);
  }

  /** Without a place that whoever shows the message has named already. */
  public EmgException without(String where) {
    return new EmgException(
        text,
        Stream.of(places).filter(place -> !place.equals(where)),
        file.equals(where) ? "" : file,
        position,
        neededOption);
  }

  /** With a further sentence at the end. */
  public EmgException withAdvice(String sentence) {
    return new EmgException(text + " " + sentence, Stream.of(places), file, position, neededOption);
  }

  /** Says that nothing is wrong but that an option, such as -rate, has to be given. */
  public EmgException needing(String option) {
    return new EmgException(text, Stream.of(places), file, position, option);
  }

  /** The file that {@link #inFile} named; empty if none. */
  public String file() {
    return file;
  }

  /** The option that {@link #needing} named; empty if none. */
  public String neededOption() {
    return neededOption;
  }

  @Override
  public String getMessage() {
    String where = String.join(": ", places);
    where += where.isEmpty() || position.isEmpty() ? position : ", " + position;
    return where.isEmpty() ? text : where + ": " + text;
  }

  @Override
  public String toString() {
    return getMessage();
  }
}
