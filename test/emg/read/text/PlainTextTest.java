package emg.read.text;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import emg.EmgException;
import emg.Text;
import emg.read.LoaderCase;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

public class PlainTextTest extends LoaderCase {
  private static final String CLEAN =
      "time,bíceps,triceps,label\n"
          + "0.000,1.5,-2,flexión\n"
          + "0.001,2.5,-3,flexión\n"
          + "0.002,3.5,4.25,flexión\n";
  private static final String[] RATE = {"-rate", "1000"};

  private void assertClean(byte[] content, String... options) throws IOException {
    TrialSet set = load(write("señal.TXT", content), options);
    assertSignal(set, 1000, of(1.5, 2.5, 3.5), of(-2, -3, 4.25));
    assertEquals(List.of("bíceps", "triceps"), set.channels());
    assertEquals(List.of("flexión"), movements(set));
    assertEquals(List.of(), warnings);
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count)
        .mapToObj(i -> row.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  public void encodingsReadAlike() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      assertClean(("\uFEFF" + CLEAN).getBytes(charset));
    }
    assertClean(CLEAN.getBytes(StandardCharsets.UTF_8));
    for (String charset : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
      assertClean(CLEAN.getBytes(charset), "-encoding", charset);
    }
  }

  @Test
  public void waysOfSavingReadAlikeInAnyLocale() throws IOException {
    List<String> forms =
        List.of(
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace('\n', '\r'),
            CLEAN.strip(),
            CLEAN.replace(',', ';').replace('.', ','),
            CLEAN.replace(',', '\t').replace('.', ','),
            CLEAN.replace(",", "   "),
            CLEAN.replace(',', ' ').replace('.', ','),
            CLEAN.replace(",", " , "),
            CLEAN.replaceAll("[^,\n]+", "\"$0\""),
            CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
            CLEAN.replace("\n", ",\n"),
            CLEAN.replace("\n", "\n\n,,,\n"),
            "Study 7, day 2\nGain,1000\n\n" + CLEAN,
            "sep=,\n" + CLEAN,
            "# " + CLEAN,
            "Setting,1\n".repeat(400) + CLEAN,
            CLEAN.replace("time", "TIME").replace("label", "LABEL"));
    Locale before = Locale.getDefault();
    try {
      for (Locale locale : List.of(Locale.GERMANY, Locale.forLanguageTag("tr"))) {
        Locale.setDefault(locale);
        for (String form : forms) {
          assertClean(form.getBytes(StandardCharsets.UTF_8));
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  public void rateIsNeverGuessed() throws IOException {
    for (String text :
        List.of("5,-1\n7,3\n", "time,a\n0,5\n1,7\n2,6\n", "Sample rate: 1,000 Hz\na\n5\n7\n")) {
      assertContains(assertThrows(EmgException.class, () -> loadText(text)), "a.csv", "-rate");
    }
    assertSignal(loadText("5,-1\n7,3\n", "-rate", "50"), 50, of(5, 7), of(-1, 3));
  }

  @Test
  public void rateAndUnitComeFromWhereverTheFileHasThem() throws IOException {
    for (String text :
        List.of(
            "t,a\nms,mV\n0,1\n4,2\n8,3\n",
            "Sampling rate: 0.25 kHz\nUnit: mV\n1\n2\n3\n",
            "time_us,a_mV\n0,1\n4000,2\n8000,3\n",
            "Time (s) a [mV]\n0 1\n0.004 2\n0.008 3\n",
            "when,\"a,mV\"\n"
                + "2026-01-01 23:59:59.996,1\n"
                + "2026-01-02 00:00:00.000,2\n"
                + "2026-01-02 00:00:00.004,3\n")) {
      assertSignal(loadText(text), 250, of(1000, 2000, 3000));
    }
  }

  @Test
  public void roundedTimesGiveTheRoundRate() throws IOException {
    assertEquals(
        2048,
        rate(loadText("time,a\n" + rows(9000, i -> Text.format("%.4f,%d", i / 2048.0, i % 7)))),
        0);
  }

  @Test
  public void columnsWithoutAHeaderAreFoundOrNamedByNumber() throws IOException {
    String text = rows(40, i -> Text.format("%.3f,%d,%d", i / 100.0, i % 3, 1 + i / 20));
    assertEquals(100, rate(loadText(text)), 0);
    assertContains(warnings, "taken as time", "-label 3");
    TrialSet set = loadText(text, "-label", "3");
    assertEquals(List.of("ch1"), set.channels());
    assertEquals(List.of("1", "2"), movements(set));
  }

  @Test
  public void pandasIndexAndHeaderAreNotSamples() throws IOException {
    assertSignal(loadText(",0,1\n0,0.5,1.5\n1,2.5,3.5\n", RATE), 1000, of(0.5, 2.5), of(1.5, 3.5));
  }

  @Test
  public void oneColumnWithDecimalCommasIsToldFromTwo() throws IOException {
    assertSignal(loadText("emg\n1,5\n2,25\n", RATE), 1000, of(1.5, 2.25));
    assertSignal(loadText("1,05\n2,25\n", RATE), 1000, of(1.05, 2.25));
    assertSignal(loadText("a,b\n1,5\n2,25\n", RATE), 1000, of(1, 2), of(5, 25));
    loadText("1,5\n2,25\n", RATE);
    assertContains(warnings, "decimal comma");
  }

  @Test
  public void labelsMayHoldSpacesAndNumbers() throws IOException {
    for (String separator : List.of(",", ";", "\t")) {
      assertEquals(
          List.of("grip 22"),
          movements(loadText("a,label\n5,grip 22\n6,grip 22\n".replace(",", separator), RATE)));
    }
  }

  @Test
  public void ambiguousNumbersAreRefused() {
    assertError(() -> loadText("a;b\n987;1\n1.024;2\n", RATE), "line 3", "thousands");
    assertError(() -> loadText("a\tb\n0.5\t1\n1,024\t2\n3\t4\n", RATE), "line 3", "decimal mark");
  }

  @Test
  public void labelsCutTrialsAndRestIsLeftOutOnRequestKept() throws IOException {
    String text = "a,class\n1,0\n2,10\n3,10.0\n4,0\n5,2\n6,\n7,10\n";
    TrialSet set = loadText(text, RATE);
    assertEquals(List.of("10", "2", "10"), movements(set));
    assertEquals(List.of("2", "10"), set.movements());
    assertEquals(List.of("1", "1", "2"), ids(set, TrialId::repetition));
    assertContains(warnings, "-keep-rest");
    assertEquals(
        List.of("0", "10", "0", "2", "rest", "10"),
        movements(loadText(text, "-rate", "9", "-keep-rest")));
    assertEquals(List.of(7), lengths(loadText(text, "-rate", "9", "-label", "none")));
  }

  @Test
  public void idColumnsAreIdsAndNotChannels() throws IOException {
    TrialSet set = loadText("subject,trial,a,gesture\n01,1,5,x\n01,2,6,x\n02,1,7,x\n", RATE);
    assertEquals(List.of("a"), set.channels());
    assertEquals(List.of("01", "01", "02"), ids(set, TrialId::subject));
    assertEquals(List.of("1", "2", "1"), ids(set, TrialId::repetition));
    assertError(
        () -> loadText("a,class,label\n1,1,1\n2,1,1\n", RATE), "2 class, 3 label", "-label");
  }

  @Test
  public void channelsAreChosenByNameOrNumber() throws IOException {
    String text = "time,a,b,c,c\n0,1,2,3,4\n0.01,1,2,3,4\n";
    assertEquals(List.of("c_2", "a", "b"), loadText(text, "-channels", "C_2,1-2").channels());
    assertError(() -> loadText(text, "-channels", "5"), "1 a, 2 b, 3 c, 4 c_2");
  }

  @Test
  public void lastLineCutShortIsDroppedWithAWarning() throws IOException {
    for (String end : List.of("7", "7,", "7,1e-", "7,-", "7\n", "7,8.1")) {
      assertEquals(
          end,
          List.of(30),
          lengths(loadText("a,b\n" + rows(30, i -> i % 3 + ",2.25") + end, RATE)));
      assertContains(warnings, "a.csv: line 32", "cut short");
    }
    assertEquals(List.of("fist"), movements(loadText("a,label\n1,fist\n2,fist\n3,fi", RATE)));
  }

  @Test
  public void brokenLineInsideIsAnErrorThatNamesIt() {
    assertError(
        () -> loadText("a,b\n1,2\n3\n5,6\n7,8\n", RATE),
        "a.csv, line 3",
        "expected 2 columns but found 1");
    assertError(() -> loadText("a,b\n1,2\n3,4,5\n5,6\n7,8\n", RATE), "line 3", "found 3");
    assertError(() -> loadText("a,b\n1,2\n3,x\n5,6\n7,8\n", RATE), "line 3", "'x'");
    assertError(() -> loadText("a,b\n#DIV/0!,2\n3,4\n5,6\n", RATE), "line 2", "#DIV/0!");
    assertError(() -> loadText("a\n1\n2\npause\n5\n6\n", RATE), "line 4", "pause");
  }

  @Test
  public void gapsAreReportedOrFilled() throws IOException {
    String text = "a,b\n1,1\n\n2,NaN\n3,\n4,7\n";
    assertError(() -> loadText(text, RATE), "a.csv, line 4", "channel b", "-fill-gaps 2samples");
    assertError(() -> loadText(text, "-rate", "1000", "-fill-gaps", "1ms"), "line 4");
    assertSignal(
        loadText(text, "-rate", "1000", "-fill-gaps", "2ms"), 1000, of(1, 2, 3, 4), of(1, 3, 5, 7));
    assertContains(warnings, "filled 2");
    assertError(() -> loadText("a\n1\n\"\"\n3\n", RATE), "line 3", "gap");
  }

  @Test
  public void missingRowsShowInTheTimes() throws IOException {
    String text = "time,a\n0,0\n0.01,1\n0.02,2\n0.05,5\n0.06,6\n";
    assertError(() -> loadText(text), "line 5", "2 samples");
    assertSignal(loadText(text, "-fill-gaps", "20ms"), 100, of(0, 1, 2, 3, 4, 5, 6));
    assertSignal(loadText(text, "-rate", "100"), 100, of(0, 1, 2, 5, 6));
    assertContains(warnings, "line 5", "joined");
  }

  @Test
  public void joinedFilesBecomeSeparateTrials() throws IOException {
    String rows = "0,5\n0.01,1\n0.02,2\n";
    assertEquals(List.of(3, 3), lengths(loadText("time,a\n" + rows + rows)));
    assertEquals(List.of(3, 3), lengths(loadText(("time,a\n" + rows).repeat(2))));
  }

  @Test
  public void valuesThatLookLikeVoltsGetAWarning() throws IOException {
    loadText("a\n1e-5\n-2e-4\n", RATE);
    assertContains(warnings, "-unit V");
    assertSignal(loadText("a\n1e-5\n-2e-4\n", "-rate", "10", "-unit", "v"), 10, of(10, -200));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void optionsThatDoNotApplyOrContradictTheFileAreMentioned() throws IOException {
    loadText("time,a (mV)\n0,1\n0.01,2\n", "-variable", "x", "-rate", "50", "-unit", "V");
    assertContains(warnings, "-variable does not apply", "own 100 Hz", "own mV");
  }

  @Test
  public void endlessLineIsRefused() {
    assertError(() -> loadText("1,".repeat(600_000), RATE), "line 1", "limit");
  }

  @Test
  public void paddedNumbersAreNotTakenForDecimalCommas() throws IOException {
    assertSignal(
        loadText(
            "a,b,c\n -610, 235,1\n  -68, 752,2\n -478, -38,3\n", "-rate", "10", "-label", "none"),
        10,
        of(-610, -68, -478),
        of(235, 752, -38),
        of(1, 2, 3));
    assertSignal(
        loadText("  12,1023,   7\n  -4,  55,1001\n   9,  31,  18\n   1,1002,1003\n", "-rate", "10"),
        10,
        of(12, -4, 9, 1),
        of(1023, 55, 31, 1002),
        of(7, 1001, 18, 1003));
    assertSignal(
        loadText("a, b\n1,5, 2\n3, 4,25\n5,5, 6,5\n", "-rate", "10"),
        10,
        of(1.5, 3, 5.5),
        of(2, 4.25, 6.5));
  }

  @Test
  public void japaneseIsRefusedUntilItsEncodingIsGiven() throws IOException {
    for (String name : List.of("グー", "にぎる", "筋電図")) {
      byte[] text = (name + ",b\n1,2\n3,1\n-2,5\n").getBytes(Charset.forName("Shift_JIS"));
      assertError(() -> load(write("a.csv", text), "-rate", "10"), "line 1", "Shift_JIS");
      assertEquals(
          name,
          load(write("a.csv", text), "-rate", "10", "-encoding", "Shift_JIS").channels().get(0));
    }
  }
}
