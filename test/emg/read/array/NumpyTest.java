package emg.read.array;

import static emg.read.ArrayFiles.RATE;
import static emg.read.ArrayFiles.ascii;
import static emg.read.ArrayFiles.signal;
import static emg.read.ArrayFiles.written;
import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.ArrayFiles;
import emg.read.LoaderCase;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.Test;

public class NumpyTest extends LoaderCase {
  private static byte[] npy(String type, String shape, byte[] data) {
    String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': " + shape + ", }\n";
    return ArrayFiles.joined(
        ascii("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header), data);
  }

  @Test
  public void orderOfAxesAndBytesDoesNotMatter() throws IOException {
    assertSignal(load(written("fortran.npy"), "-rate", "250"), RATE, signal(3, 60));
    assertSignal(load(written("version3.npy"), "-rate", "250"), RATE, signal(3, 60));
    TrialSet cube = load(written("cube.npy"), "-rate", "250", "-axes", "trial,channel,sample");
    assertSignal(cube.with(cube.trials().subList(1, 2)), RATE, signal(3, 60, -1));
  }

  @Test
  public void fieldsOfRecordsAreColumns() throws IOException {
    TrialSet set = load(written("records.npy"));
    assertEquals(List.of("biceps", "triceps"), set.channels());
    assertEquals(List.of("puño", "open"), movements(set));
    assertSignal(set, RATE, signal(2, 30));
  }

  @Test
  public void textArraysGiveLabelsNamesAndUnit() throws IOException {
    TrialSet set = load(written("labelled.npz"));
    assertEquals(List.of("biceps", "triceps", "deltoid"), set.channels());
    assertEquals(List.of("puño", "open"), movements(set));
    assertSignal(set, RATE, signal(3, 30, 1000));
  }

  @Test
  public void picklesAreNamedAndNotOpened() throws IOException {
    assertError(() -> load(written("pickled.npy")), "pickled Python objects", "numpy.savez");
    assertSignal(load(written("pickled-labels.npz")), RATE, signal(3, 60));
    assertContains(warnings, "objects in label", "astype(str)");
  }

  @Test
  public void claimedSizeIsCheckedBeforeAllocating() {
    for (String shape : List.of("(100,)", "(99999999999, 99999999999, 8)")) {
      assertError(() -> load(write("a.npy", npy("<f8", shape, new byte[799]))), "cut short");
    }
    assertError(() -> load(write("a.npy", npy("<U99999999", "(0,)", new byte[0]))), "limit");
  }

  @Test
  public void changedValueInAnNpzFailsItsChecksum() throws IOException {
    byte[] bytes = Files.readAllBytes(written("pickled-labels.npz"));
    bytes[250]++;
    assertError(() -> load(write("a.npz", bytes)), "checksum of emg.npy");
  }
}
