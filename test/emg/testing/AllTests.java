package emg.testing;

import emg.Text;
import java.io.File;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;

/** Runs the classes named *Test in a folder whose names match a pattern, and counts the results. */
public final class AllTests {
  /** A test may redirect System.out while another ends. */
  private static final PrintStream OUT = System.out;

  private final List<Failure> failures = new ArrayList<>();
  private int passed;
  private int skipped;

  private AllTests() {}

  public static void main(String[] args) throws Exception {
    Map<Boolean, Queue<Class<?>>> queues =
        find(Path.of(args[0]), Pattern.compile(args.length > 1 ? args[1] : "")).stream()
            .collect(
                Collectors.partitioningBy(
                    Apart.class::isAssignableFrom,
                    Collectors.toCollection(ConcurrentLinkedQueue::new)));
    AllTests all = new AllTests();
    CompletableFuture<Void> beside = CompletableFuture.runAsync(() -> all.run(queues.get(true)));
    all.run(queues.get(false));
    all.run(queues.get(true));
    beside.join();
    System.exit(all.report() ? 0 : 1);
  }

  private void run(Queue<Class<?>> tests) {
    for (Class<?> test = tests.poll(); test != null; test = tests.poll()) {
      note(test, new JUnitCore().run(test));
    }
  }

  private synchronized void note(Class<?> test, Result result) {
    int failed = result.getFailureCount();
    int assumed = result.getAssumptionFailureCount();
    passed += Math.max(0, result.getRunCount() - failed - assumed);
    skipped += assumed + result.getIgnoreCount();
    failures.addAll(result.getFailures());
    OUT.println(
        Text.format(
            "%-6s %s (%d run, %d skipped, %.1f s)",
            failed > 0 ? "FAILED" : "ok",
            test.getName(),
            result.getRunCount(),
            assumed,
            result.getRunTime() / 1000.0));
  }

  private synchronized boolean report() {
    for (Failure failure : failures) {
      OUT.println("\n" + failure.getTestHeader() + "\n" + failure.getTrimmedTrace());
    }
    OUT.println(passed + " passed, " + failures.size() + " failed, " + skipped + " skipped");
    return failures.isEmpty() && passed + skipped > 0;
  }

  private static List<Class<?>> find(Path root, Pattern wanted) throws Exception {
    List<Class<?>> tests = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(f -> f.toString().endsWith("Test.class")).sorted().toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '.');
        Class<?> test =
            Class.forName(
                name.replaceFirst("\\.class$", ""), false, AllTests.class.getClassLoader());
        if (wanted.matcher(test.getName()).find() && !Modifier.isAbstract(test.getModifiers())) {
          tests.add(test);
        }
      }
    }
    return tests;
  }
}
