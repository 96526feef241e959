package weka.emg;

import static emg.testing.Messages.assertError;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;

import emg.Parallel;
import emg.feature.TimeFeature;
import emg.signal.Signal;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Test;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;
import weka.emg.testing.Tables;
import weka.filters.Filter;
import weka.filters.emg.BandPass;
import weka.filters.emg.CovarianceFeatures;
import weka.filters.emg.CwtFeatures;
import weka.filters.emg.SpectrogramFeatures;
import weka.filters.emg.TimeDomainFeatures;
import weka.filters.emg.WaveletFeatures;

public class SignalBagTest {
  private final Signal signal = new Signal(100, new double[] {3, 1, 2}, new double[] {4, 6, 5});
  private final Instances trials = Tables.of(signal);

  @Test
  public void everyMethodOfATableDoesWhatItDoesOnPlainRows() throws Exception {
    Instances header = trials.attribute(TrialTable.SIGNAL).relation();
    for (Method method : Instances.class.getMethods()) {
      if (method.getDeclaringClass() == Instances.class
          && !Modifier.isStatic(method.getModifiers())) {
        Instances plain = new Instances(header, 0);
        for (double[] sample : new double[][] {{3, 4}, {1, 6}, {2, 5}}) {
          plain.add(new DenseInstance(1, sample));
        }
        Instances packed = new SignalBag(header, signal);
        assertEquals(method.toString(), outcome(method, plain), outcome(method, packed));
        assertEquals(method.toString(), plain.toString(), packed.toString());
      }
    }
  }

  @Test
  public void ourFiltersLeaveSignalsPacked() throws Exception {
    Instances noise = Tables.noise(2, 500, 1);
    Instances filtered = Tables.apply(new BandPass(), "-high 200", noise);
    Tables.apply(new TimeDomainFeatures(), "-window 100ms", filtered);
    assertNotNull(SignalBag.packed(bag(noise)));
    assertNotNull(SignalBag.packed(bag(filtered)));
  }

  @Test
  public void noFeatureChangesTheSamplesThatItIsLent() throws Exception {
    Instances noise = Tables.noise(2, 2000, 1);
    String all =
        Arrays.stream(TimeFeature.values())
            .filter(feature -> feature != TimeFeature.RWE)
            .map(Enum::name)
            .collect(joining(","));
    Tables.apply(new TimeDomainFeatures(), "-features " + all, noise);
    for (Filter filter :
        List.of(
            new WaveletFeatures(),
            new CwtFeatures(),
            new SpectrogramFeatures(),
            new CovarianceFeatures())) {
      Tables.apply(filter, "", noise);
    }
    assertArrayEquals(values(bag(Tables.noise(2, 2000, 1))), values(bag(noise)));
  }

  @Test
  public void featuresAreTheSameFromRows() throws Exception {
    String options = "-features MAV,ZC,AR -window 200ms";
    Filter filter = new TimeDomainFeatures();
    Instances packed = Tables.apply(filter, options, Tables.noise(2, 40_000, 1));
    Instances rows = Tables.apply(filter, options, Tables.inRows(Tables.noise(2, 40_000, 1)));
    assertArrayEquals(values(rows), values(packed));
  }

  @Test
  public void changesToRowsAreSeen() {
    bag(trials).get(1).setValue(0, 9);
    assertArrayEquals(new double[] {3, 9, 2}, firstChannel(trials), 0);
    Instances emptied = Tables.of(signal);
    bag(emptied).delete();
    assertError(() -> firstChannel(emptied), "has no samples");
  }

  @Test
  public void changesToArraysThatWentInOrCameOutAreNotSeen() {
    signal.channel(0)[0] = 7;
    firstChannel(trials)[1] = 8;
    assertArrayEquals(new double[] {3, 1, 2}, firstChannel(trials), 0);
  }

  @Test
  public void rangePastTheEndIsRefusedNotPadded() {
    TrialRow row = TrialRow.of(trials.get(0));
    assertThrows(IndexOutOfBoundsException.class, () -> row.signal(0, 4));
    assertThrows(IndexOutOfBoundsException.class, () -> row.sharedSignal(1, 4));
  }

  @Test
  public void missingSampleIsStillReportedWithItsPlace() {
    Instances spoiled = Tables.of(new Signal(100, new double[] {1, Double.NaN}));
    assertError(() -> firstChannel(spoiled), "sample 2 is missing");
  }

  @Test
  public void threadsThatAskAtOnceGetTheSameRows() {
    for (int run = 0; run < 20; run++) {
      Instances bag = bag(Tables.noise(1, 5000, run));
      List<Instance> last = Parallel.map(4, 4, thread -> bag.lastInstance());
      last.forEach(row -> assertSame(bag.get(4999), row));
      assertEquals(5000, bag.size());
    }
  }

  @Test
  public void savedTableNeedsOnlyWekaToOpen() throws Exception {
    for (String form : List.of("packed", "in rows")) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      SerializationHelper.write(bytes, trials);
      assertFalse(form, bytes.toString(StandardCharsets.ISO_8859_1).contains("weka.emg"));
      assertSame(form, bag(trials), bag(trials).get(0).dataset());
    }
    Instances opened = (Instances) new SerializedObject(Tables.of(signal)).getObject();
    assertArrayEquals(signal.channel(0), firstChannel(opened), 0);
    assertSame(bag(opened), bag(opened).get(0).dataset());
  }

  private static Instances bag(Instances table) {
    return table.get(0).relationalValue(table.attribute(TrialTable.SIGNAL));
  }

  private static double[] firstChannel(Instances table) {
    return TrialTable.trial(table.get(0)).signal().channel(0);
  }

  private static double[][] values(Instances table) {
    return table.stream().map(Instance::toDoubleArray).toArray(double[][]::new);
  }

  /** What a method returns or throws, as text. Each whole number that it takes is 1. */
  private static String outcome(Method method, Instances table) throws IllegalAccessException {
    Map<Class<?>, Object> examples =
        Map.of(
            int.class,
            1,
            long.class,
            1L,
            double.class,
            50.0,
            boolean.class,
            true,
            String.class,
            "other",
            Random.class,
            new Random(1),
            Attribute.class,
            table.attribute(0),
            Instance.class,
            new DenseInstance(1, new double[] {7, 8}),
            Object.class,
            new DenseInstance(1, new double[] {7, 8}),
            double[].class,
            new double[] {1, 2, 3});
    try {
      Object result =
          method.invoke(
              table, Arrays.stream(method.getParameterTypes()).map(examples::get).toArray());
      if (result instanceof Enumeration<?> items) {
        return Collections.list(items).toString();
      }
      return result instanceof Random ? "a generator" : Arrays.deepToString(new Object[] {result});
    } catch (InvocationTargetException e) {
      return e.getCause().getClass().getName();
    }
  }
}
