package weka.filters.emg;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;

import java.util.Collections;
import org.junit.Test;
import weka.core.Attribute;
import weka.core.Instances;
import weka.emg.Ids;
import weka.emg.testing.Tables;
import weka.filters.Filter;

public class FeatureUnionTest {
  private static final String WINDOWS = " -window 40ms -step 10ms -aggregate 2";

  private final Instances trials = Tables.noise(3, 120, 1);

  @Test
  public void eachMemberGivesWhatItWouldAlone() throws Exception {
    Instances union =
        union(time("-features MAV,ZC -log") + covariance("") + time("-features WL") + WINDOWS);
    assertEquals(Ids.NAMES.size() + 4 + 3 + 2, union.classIndex());
    assertEquals("ch1_ch1_COV", union.attribute(Ids.NAMES.size() + 4).name());
    assertHolds(union, new TimeDomainFeatures(), "-features MAV,ZC -log" + WINDOWS);
    assertHolds(union, new CovarianceFeatures(), WINDOWS);
    assertHolds(union, new TimeDomainFeatures(), "-features WL" + WINDOWS);
  }

  @Test
  public void logOnUnionAndMemberIsTakenOnce() throws Exception {
    Instances union = union(time("-features MAV -log") + time("-features WL") + " -log");
    assertHolds(union, new TimeDomainFeatures(), "-features MAV,WL -log");
  }

  @Test
  public void windowsThatAllMembersShareAreUsed() throws Exception {
    Instances union = union(time(WINDOWS) + covariance("-window 0.04s -step 10 -aggregate 2"));
    assertHolds(union, new TimeDomainFeatures(), WINDOWS);
  }

  @Test
  public void memberMayRepeatTheWindowsOfTheUnion() throws Exception {
    assertHolds(union(time(WINDOWS) + covariance("") + WINDOWS), new CovarianceFeatures(), WINDOWS);
  }

  @Test
  public void unionMayBeAMember() throws Exception {
    FeatureUnion outer = new FeatureUnion();
    outer.setFilters(new Filter[] {Tables.with(new FeatureUnion(), time(WINDOWS))});
    outer.setInputFormat(trials);
    assertHolds(Filter.useFilter(trials, outer), new TimeDomainFeatures(), WINDOWS);
  }

  @Test
  public void differentWindowsAreAnErrorThatNamesBoth() {
    assertError(
        () -> union(time("-window 40ms") + covariance("")),
        "filter 1 (TimeDomainFeatures) has -window 40ms",
        "filter 2 (CovarianceFeatures) has no window");
    assertError(
        () -> union(time("-window 40ms -step 5ms") + " -window 40ms"),
        "the union has -window 40ms,",
        "-step 5ms");
  }

  @Test
  public void idsAndThreadsOfAMemberApplyToTheUnion() throws Exception {
    FeatureUnion filter = new FeatureUnion();
    Instances union = Tables.apply(filter, covariance("") + time("-keep-ids -threads 1"), trials);
    assertNotNull(union.attribute("trial"));
    assertEquals(1, filter.getThreads());
  }

  @Test
  public void otherKindsOfFilterAreRefusedWithTheValidOnes() {
    assertError(
        () -> union(time("") + " -F weka.filters.AllFilter"),
        "filter 2 (AllFilter) is not a feature filter",
        "WaveletFeatures");
  }

  @Test
  public void clashingColumnsNameBothMembers() {
    assertError(
        () -> union(time("-features MAV,WL") + time("-features WL -log")),
        "filter 1 (TimeDomainFeatures) and filter 2",
        "<channel>_WL");
  }

  @Test
  public void faultsMadeInTheDialogAreFoundBeforeUse() {
    FeatureUnion union = new FeatureUnion();
    ((TimeDomainFeatures) union.getFilters()[0]).setFeatures("NONE");
    assertError(() -> union.setInputFormat(trials), "filter 1 (TimeDomainFeatures)", "'NONE'");
    union.setFilters(new Filter[0]);
    assertError(() -> union.setInputFormat(trials), "no filter", "-F");
  }

  private Instances union(String options) throws Exception {
    return Tables.apply(new FeatureUnion(), options, trials);
  }

  private void assertHolds(Instances union, Filter member, String options) throws Exception {
    Instances alone = Tables.apply(member, options, trials);
    for (Attribute column : Collections.list(alone.enumerateAttributes())) {
      String name = column.name();
      assertArrayEquals(name, Tables.column(alone, name), Tables.column(union, name), 0);
    }
  }

  private static String time(String options) {
    return " -F \"weka.filters.emg.TimeDomainFeatures " + options + "\"";
  }

  private static String covariance(String options) {
    return " -F \"weka.filters.emg.CovarianceFeatures " + options + "\"";
  }
}
