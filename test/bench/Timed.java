package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One workload, as JMH runs it. What it is compared with is timed after each iteration, since the
 * speed of a shared machine drifts within seconds.
 */
@State(Scope.Benchmark)
public class Timed {
  /** The rival's seconds, a line for each iteration, those that warm up included. */
  static final Path RIVAL_TIMES = Peers.FOLDER.resolve("rival-times");

  /** What a workload is compared with. */
  public enum Against {
    NOTHING,
    PEER,
    USUAL_SIZE
  }

  @Param public Workload workload;
  @Param public Workload.Size size;
  @Param public Against against;

  private final List<String> rivalTimes = new ArrayList<>();
  private Workload.Input input;
  private Rival rival;

  @Setup
  public void prepare() throws Exception {
    Files.createDirectories(Peers.FOLDER);
    input = workload.input(size);
    rival =
        switch (against) {
          case NOTHING -> () -> 0;
          case PEER -> Peers.of(workload, input);
          case USUAL_SIZE -> Rival.ours(workload, workload.input(Workload.Size.USUAL));
        };
    // The peers start from a tidy heap too.
    System.gc();
  }

  @Benchmark
  public Object run() throws Exception {
    return workload.run(input);
  }

  @TearDown(Level.Iteration)
  public void timeRival() throws Exception {
    rivalTimes.add(Double.toString(rival.seconds()));
  }

  @TearDown
  public void report() throws IOException {
    Files.write(RIVAL_TIMES, rivalTimes);
  }
}
