package emg.evaluation;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.TrialId;
import emg.signal.TrialSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Applies a {@link SplitRule} to the rows of one table. */
final class Splitter {
  private record Group(String name, int[] rows) {}

  private final SplitRule rule;
  private final List<TrialId> ids;
  private final int[] classes;
  private final Set<String> warnings = new LinkedHashSet<>();

  Splitter(SplitRule rule, List<TrialId> ids, int[] classes) {
    this.rule = rule;
    this.ids = ids;
    this.classes = classes;
  }

  Splits split(int run) {
    int[] labelled = IntStream.range(0, classes.length).filter(row -> classes[row] >= 0).toArray();
    if (labelled.length == 0) {
      throw new EmgException("no row has a class. Give the loader -label or -pattern.");
    } else if (labelled.length < classes.length) {
      warnings.add(
          "left out for want of a class: "
              + Text.count(classes.length - labelled.length, "row")
              + ".");
    }
    List<Split> splits = new ArrayList<>();
    boolean anyRandom = false;
    for (Group subject :
        rule.perSubject()
            ? collect(labelled, this::subjectOf)
            : List.of(new Group(null, labelled))) {
      List<Group> groups = groups(subject);
      boolean random = isRandom(groups.size());
      anyRandom |= random;
      if (!random && rule.repeats() > 1) {
        warnings.add("this division is always the same, so it is made once and not repeated.");
      }
      for (int repeat = 0; repeat < (random ? rule.repeats() : 1); repeat++) {
        splits.addAll(divide(subject.name(), groups, generator(run, repeat)));
      }
    }
    warnings.forEach(Warnings::warn);
    return new Splits(List.copyOf(splits), anyRandom);
  }

  private Random generator(int run, int repeat) {
    long draw = (run - 1L) * rule.repeats() + repeat;
    return new Random(new SplittableRandom(((long) rule.seed() << 32) + draw).nextLong());
  }

  private boolean isRandom(int groups) {
    return !rule.namesGroups() && (rule.testPercent() > 0 || folds(groups) < groups);
  }

  private int folds(int groups) {
    return rule.folds() == SplitRule.LEAVE_ONE_OUT ? groups : Math.min(rule.folds(), groups);
  }

  private String subjectOf(int row) {
    return TrialSource.subjectOf(ids.get(row));
  }

  private String groupOf(int row) {
    String name = rule.groupOf(ids.get(row));
    if (name == null) {
      throw new EmgException(
          "row %d has no %s to group by. Give the loader a -pattern with {%2$s}, or hold out"
              + " something else.",
          row + 1, rule.unit());
    }
    return name;
  }

  private List<Group> groups(Group subject) {
    List<Group> groups =
        rule.grouping() == Grouping.NONE
            ? Arrays.stream(subject.rows())
                .mapToObj(row -> new Group(null, new int[] {row}))
                .toList()
            : collect(subject.rows(), this::groupOf);
    if (groups.size() < 2) {
      throw new EmgException(
          "%s has only one %s, so none can be held out. Add recordings, or hold out something"
              + " else.",
          owner(subject.name()), rule.unit());
    }
    return groups;
  }

  private static List<Group> collect(int[] rows, IntFunction<String> naming) {
    Map<String, IntStream.Builder> members = new HashMap<>();
    for (int row : rows) {
      members.computeIfAbsent(naming.apply(row), name -> IntStream.builder()).add(row);
    }
    return Text.inNaturalOrder(members.keySet()).stream()
        .map(name -> new Group(name, members.get(name).build().toArray()))
        .toList();
  }

  private List<Split> divide(String subject, List<Group> groups, Random random) {
    if (rule.namesGroups()) {
      return List.of(named(subject, groups, random));
    }
    List<Group> order = isRandom(groups.size()) ? shuffled(groups, random) : groups;
    if (rule.testPercent() > 0) {
      long n = order.size();
      long tested = Math.max(1, Math.min(n - 1, Math.round(n * rule.testPercent() / 100)));
      return List.of(split(subject, order, g -> (g + 1) * tested / n > g * tested / n, random));
    }
    int folds = folds(order.size());
    if (folds < rule.folds()) {
      warnings.add(
          Text.format(
              "%s cannot fill %d folds, so each is left out once.",
              Text.count(folds, rule.unit()), rule.folds()));
    }
    return IntStream.range(0, folds)
        .mapToObj(fold -> split(subject, order, g -> g % folds == fold, random))
        .toList();
  }

  /** Where each group has one class, they come class by class, so that dealing them stratifies. */
  private List<Group> shuffled(List<Group> groups, Random random) {
    List<Group> order = new ArrayList<>(groups);
    Collections.shuffle(order, random);
    if (groups.stream().allMatch(this::hasOneClass)) {
      order.sort(Comparator.comparingInt(group -> classes[group.rows()[0]]));
    }
    return order;
  }

  private boolean hasOneClass(Group group) {
    return Arrays.stream(group.rows()).allMatch(row -> classes[row] == classes[group.rows()[0]]);
  }

  /** The groups that neither option names go to the side that has no list, or are left out. */
  private Split named(String subject, List<Group> groups, Random random) {
    List<String> names = groups.stream().map(Group::name).toList();
    List<String> tested = present("test", rule.testGroups(), subject, names);
    List<String> trained = present("train", rule.trainGroups(), subject, names);
    List<Group> used =
        groups.stream()
            .filter(
                g ->
                    tested.isEmpty()
                        || trained.isEmpty()
                        || tested.contains(g.name())
                        || trained.contains(g.name()))
            .toList();
    return split(
        subject,
        used,
        g ->
            tested.isEmpty()
                ? !trained.contains(used.get(g).name())
                : tested.contains(used.get(g).name()),
        random);
  }

  /** Those of a side's groups that exist. They must be some, and not all. */
  private List<String> present(
      String side, List<String> wanted, String subject, List<String> names) {
    List<String> found = names.stream().filter(wanted::contains).toList();
    List<String> absent = wanted.stream().filter(name -> !names.contains(name)).toList();
    if (!wanted.isEmpty() && found.isEmpty() || found.size() == names.size()) {
      String other = side.equals("test") ? "train" : "test";
      throw new EmgException(
          "-%s-groups %s leaves nothing to %s on: %s has the %ss %s. Name some of these.",
          side,
          String.join(",", wanted),
          found.isEmpty() ? side : other,
          owner(subject),
          rule.unit(),
          String.join(", ", names));
    } else if (!absent.isEmpty()) {
      warnings.add(
          Text.format(
              "%s has no %s %s to %s on.",
              owner(subject), rule.unit(), String.join(" or ", absent), side));
    }
    return found;
  }

  /** Training rows are shuffled, as in Weka's own cross-validation: some learners need that. */
  private static Split split(
      String subject, List<Group> groups, IntPredicate tested, Random random) {
    int[] training = rows(groups, tested.negate());
    for (int i = training.length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int row = training[i];
      training[i] = training[j];
      training[j] = row;
    }
    return new Split(subject, training, rows(groups, tested));
  }

  private static int[] rows(List<Group> groups, IntPredicate wanted) {
    return IntStream.range(0, groups.size())
        .filter(wanted)
        .flatMap(g -> Arrays.stream(groups.get(g).rows()))
        .sorted()
        .toArray();
  }

  private static String owner(String subject) {
    return subject == null ? "the table" : "subject " + subject;
  }
}
