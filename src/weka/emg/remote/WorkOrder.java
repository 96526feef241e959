package weka.emg.remote;

import emg.EmgException;
import emg.signal.TrialSource;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;

/**
 * What every job of one run shares: how a host finds the recordings, and what they must be.
 *
 * @param path where the recordings are on each host; it may hold variables such as ${WEKA_HOME}
 * @param run tells one run from the next, so that a host checks its files once for each
 */
public record WorkOrder(
    String path,
    List<String> loaderOptions,
    String fingerprint,
    String program,
    int threads,
    String run)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  public static WorkOrder of(String path, EmgLoader loader, String fingerprint, int threads) {
    return new WorkOrder(
        path,
        List.of(loader.getOptions()),
        fingerprint,
        Installation.fingerprint(),
        threads,
        UUID.randomUUID().toString());
  }

  /** Opens the recordings on this host. */
  TrialSource open() throws IOException {
    EmgLoader loader = new EmgLoader();
    loader.setOptions(loaderOptions.toArray(String[]::new));
    loader.setFile(new File(path));
    return loader.trialSource();
  }

  /** Rejects a host that would give other results than the caller. */
  void verify(TrialSource source) {
    if (!program.equals(Installation.fingerprint())) {
      throw new EmgException(
          "it has another version of Weka or of the package emg. Install the caller's.");
    } else if (!fingerprint.equals(source.fingerprint())) {
      throw new EmgException(
          "its " + path + " differs from the caller's. Copy the recordings again.");
    }
  }
}
