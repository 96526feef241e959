package emg.read;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.Test;
import weka.core.converters.EmgLoader;

public class ReadOptionsTest {
  private static final String ALL =
      "-rate 1259.5 -channels 1-4,biceps -label y -variable a,b -unit mV -pattern {class}.csv"
          + " -subjects S* -movements fist -keep-rest -cue-labels -fill-gaps 5samples -exclude old"
          + " -rename 1=fist,2=open -classes fist,open -time t -ids subject=who -targets glove*"
          + " -label-file {name}.txt -axes sample,channel=8 -binary int16be -sheet 2 -encoding"
          + " windows-1252 -continuous -share-rest";

  @Test
  public void everyOptionOfTheLoaderIsOneOfReadingAndIsWrittenAlike() {
    EmgLoader loader = new EmgLoader();
    assertEquals(
        Collections.list(loader.listOptions()).stream()
            .map(option -> option.name() + (option.numArguments() == 0))
            .toList(),
        ReadOption.all().stream().map(option -> option.name() + option.isSwitch()).toList());
    loader.setOptions(ALL.split(" "));
    ReadOptions options = ReadOptions.parse(loader.getOptions());
    assertEquals(ReadOption.all(), options.given());
    assertEquals(ALL, options.toString());
  }

  @Test
  public void valuesHaveTheirTypesHoweverTheyAreTyped() {
    ReadOptions options =
        ReadOptions.parse(
            "-unit", "millivolts", "-channels", "'a, b'", "-label", " ", "-rate", "0");
    assertEquals(
        ReadOptions.NONE
            .with(ReadOption.CHANNELS, List.of("a", "b"))
            .with(ReadOption.UNIT, Optional.of(Unit.MILLIVOLT)),
        options);
  }

  @Test
  public void onlyOptionsThatAreGivenOverride() {
    assertEquals(
        "-rate 2 -label y",
        ReadOptions.parse("-rate", "1", "-label", "y")
            .overriddenBy(ReadOptions.parse("-rate", "2", "-label", ""))
            .toString());
  }

  @Test
  public void badCommandLinesAreExplained() {
    assertError(() -> ReadOptions.parse("-rate"), "-rate needs a value");
    assertError(() -> ReadOptions.parse("-rate", "-1"), "out of range");
    assertError(() -> ReadOptions.parse("-rate", "1", "-rate", "2"), "more than once");
    assertError(() -> ReadOptions.parse("-rat", "1"), "'-rat'", "-rate, -channels");
  }
}
