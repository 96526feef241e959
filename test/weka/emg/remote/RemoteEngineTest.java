package weka.emg.remote;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.testing.Apart;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.InstalledWeka.Outcome;

/** Real engine processes, which know no address but the loopback one. */
public class RemoteEngineTest implements Apart {
  private static final List<String> STUDY =
      List.of(
          ".EmgStudy", "enhanced-features", "-features", "MAV,WL,EMAV", "-classifiers", "LDA,SVM");
  private static final int MOST_POLLS = 2400;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final List<Started> engines = new ArrayList<>();

  private record Started(Process process, String address, Path log) {}

  @After
  public void stopEngines() {
    engines.forEach(engine -> engine.process.destroyForcibly());
  }

  @Test
  public void twoEnginesGiveTheLocalSummaryThoughOneIsKilledMidway() throws Exception {
    Started doomed = start(InstalledWeka.get().process());
    Started survivor = start(InstalledWeka.get().process());
    Path local = folder.newFolder().toPath();
    assertEquals(0, study(local).exitCode());
    // The hosts get the same study as a study file.
    String file = folder.getRoot() + "/my.study";
    InstalledWeka.get()
        .run(Stream.concat(STUDY.stream(), Stream.of("-write", file)).toArray(String[]::new));
    awaitReady();
    Thread killer =
        new Thread(
            () -> {
              await(doomed, "Launching task");
              doomed.process.destroyForcibly();
            });
    killer.start();

    Path remote = folder.newFolder().toPath();
    Outcome outcome =
        InstalledWeka.get()
            .run(
                ".EmgStudy",
                file,
                "-out",
                remote.toString(),
                "-hosts",
                doomed.address + "," + survivor.address);
    killer.join();
    assertEquals(outcome.toString(), 0, outcome.exitCode());
    assertContains(outcome, "Host " + doomed.address + " is left out");
    assertEquals(
        Files.readString(local.resolve("summary.csv")),
        Files.readString(remote.resolve("summary.csv")));
  }

  @Test
  public void aHostWithoutThePackageOrTheRecordingsIsNamed() throws Exception {
    ProcessBuilder bare = InstalledWeka.get().process();
    bare.environment().put("WEKA_HOME", folder.newFolder().toString());
    Started withoutPackage = start(bare);
    Started withoutData = start(InstalledWeka.get().process());
    awaitReady();
    Outcome outcome = study(folder.newFolder().toPath(), "-hosts", withoutPackage.address);
    assertEquals(1, outcome.exitCode());
    assertContains(outcome, withoutPackage.address, "cannot load the package emg");

    String absent = folder.getRoot().toPath().resolve("absent.zip").toString();
    assertError(() -> ask(withoutData, absent), absent);
    assertError(() -> ask(withoutData, Installation.SIMULATED_ANYWHERE), "another version");
  }

  private static void ask(Started engine, String path) throws InterruptedException {
    Engine.at(engine.address, WorkOrder.of(path, new EmgLoader(), "", 1)).run(List.of());
  }

  private static Outcome study(Path out, String... options) throws Exception {
    return InstalledWeka.get()
        .run(
            Stream.of(STUDY, List.of("-out", out.toString()), List.of(options))
                .flatMap(List::stream)
                .toArray(String[]::new));
  }

  private Started start(ProcessBuilder java) throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Path hosts =
        Files.writeString(
            folder.newFile().toPath(),
            "127.0.0.1 localhost " + InstalledWeka.finish(new ProcessBuilder("hostname")).out());
    Path log = folder.newFile().toPath();
    java.command()
        .addAll(
            List.of(
                "-Djdk.net.hosts.file=" + hosts,
                "-Djava.rmi.server.hostname=127.0.0.1",
                "weka.experiment.RemoteEngine",
                "-p",
                String.valueOf(port)));
    engines.add(
        new Started(
            java.redirectErrorStream(true).redirectOutput(log.toFile()).start(),
            "127.0.0.1:" + port,
            log));
    return engines.get(engines.size() - 1);
  }

  private void awaitReady() {
    engines.forEach(engine -> await(engine, "bound in RMI registry"));
  }

  private static void await(Started engine, String text) {
    try {
      for (int poll = 0;
          poll < MOST_POLLS
              && engine.process.isAlive()
              && !Files.readString(engine.log).contains(text);
          poll++) {
        Thread.sleep(50);
      }
      assertContains(Files.readString(engine.log), text);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
