package emg.read;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.Text;
import emg.signal.Signal;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.testing.RealRecordings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.Test;

/**
 * The public recordings. The digests were computed from what SciPy's loadmat, NumPy's loadtxt and
 * BioSig 2.5 (EDF, BDF, WFDB) read.
 */
public class RealRecordingsTest extends LoaderCase {
  /** Depends on each sample's sign, channel and position. */
  static double digest(Signal signal) {
    double sum = 0;
    for (int c = 0; c < signal.channelCount(); c++) {
      double[] x = signal.channel(c);
      for (int i = 0; i < x.length; i++) {
        sum += Math.abs(x[i]) * (i % 7 + 1) * (c + 1) + x[i] / 2;
      }
    }
    return sum;
  }

  private void check(String name, String shape, double digest, String... options)
      throws IOException {
    TrialSet set = load(RealRecordings.path(name), options);
    int samples = lengths(set).stream().mapToInt(length -> length).sum();
    assertEquals(
        name,
        shape,
        Text.format(
            "%d: %d x %d at %s",
            set.trials().size(), set.channels().size(), samples, Text.number(rate(set))));
    assertEquals(
        name,
        digest,
        set.trials().stream().mapToDouble(trial -> digest(trial.signal())).sum(),
        1e-9 * digest);
    assertEquals(set.trials().size(), Set.copyOf(ids(set, TrialId::trial)).size());
  }

  @Test
  public void dataSetsMatchIndependentReaders() throws IOException {
    check("uci-basic-hand", "900: 2 x 2700000 at 500", 1.105404616923e+07);
    check("ninapro/DB1", "120: 10 x 37700 at 100", 1.247913147200e+06);
    check("ninapro/DB5", "288: 16 x 206964 at 200", 8.205552225000e+08);
    check("uci-gestures.zip", "636: 8 x 1084171 at 1000", 1.961795634500e+10);
    check(
        "3dc.zip",
        "264: 10 x 1367788 at 1000",
        3.185289938850e+10,
        "-rate",
        "1000",
        "-pattern",
        "Participant{subject}/{session}/EMG/3dc_EMG_gesture_{repetition}_{class}.txt");
  }

  @Test
  public void deviceExportsMatchIndependentReaders() throws IOException {
    check("devices/delsys-emgworks.csv", "1: 2 x 2519 at 1259.259", 1.921903943645e+06);
    check("devices/delsys-discover.csv", "1: 1 x 51446 at 2148.1481", 5.982543492490e+07);
    check("devices/shimmer-consensys.csv", "1: 2 x 4688 at 512", 9.382810001437e+08);
    check("devices/noraxon.csv", "1: 1 x 75600 at 2000.3556", 1.215400741545e+07);
    check("devices/myo.csv", "1: 8 x 798 at 200", 7.196145e+05);
    check("devices/openbci.txt", "1: 8 x 17 at 250", 4.346840404346e+07);
    check("devices/opensignals-plux.txt", "1: 2 x 6600 at 1000", 2.815429466e+09);
    check(
        "devices/opensignals-bitalino.txt",
        "1: 1 x 8550 at 1000",
        1.9582998e+07,
        "-channels",
        "A1");
    check("devices/labchart.txt", "1: 1 x 13570 at 200", 6.232229583410e+06);
    check("devices/emg_healthy.hea", "1: 1 x 50860 at 4000", 1.10487945e+07);
    check("devices/annotated.bdf", "1: 1 x 30875 at 125", 1.640538782616e+07, "-label", "none");
    check("devices/sleep.edf", "1: 1 x 300 at 1", 4.618241e+03);
  }

  @Test
  public void annotationsAreGatheredFromEverySignal() throws IOException {
    assertEquals(10, load(RealRecordings.path("devices/annotated.bdf")).movements().size());
  }

  @Test
  public void fileWithoutEmgListsWhatItHolds() {
    Path file = RealRecordings.path("devices/no-emg-v73.mat");
    assertError(() -> load(file), "cfg_local", "FieldTrip", "-channels");
  }
}
