package weka.gui.emg.label.edit;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import emg.EmgException;
import emg.read.label.Mark;
import emg.read.label.MarkCutter;
import emg.read.label.Take;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.condition.BurstFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.gui.emg.label.edit.LabelEditor.Place;

public class LabelEditorTest {
  private static final Mark FIST = new Mark(400, 800, "fist");
  private static final Mark OPEN = new Mark(1200, 1600, "open");

  private LabelEditor editor = editor(List.of(FIST, OPEN));

  @Test
  public void newSpanStopsAtItsNeighboursAndAtTheEnds() {
    editor.add(1000, 5000);
    editor.add(100, -50);
    editor.add(500, 900);
    assertEquals(
        List.of(new Mark(0, 100, ""), FIST, new Mark(1000, 1200, ""), OPEN), editor.marks());
  }

  @Test
  public void movedSpanKeepsItsLength() {
    editor.move(0, 5000);
    assertEquals(List.of(FIST.between(800, 1200), OPEN), editor.marks());
  }

  @Test
  public void edgeCannotPassTheOtherEdgeOrANeighbour() {
    editor.resize(1, true, 0);
    editor.resize(0, false, 0);
    assertEquals(List.of(FIST.between(400, 401), OPEN.between(800, 1600)), editor.marks());
  }

  @Test
  public void joiningUndoesSplitting() {
    editor.split(0, 500);
    assertEquals(List.of(FIST.between(400, 500), FIST.between(500, 800), OPEN), editor.marks());
    editor.joinWithNext(0);
    assertFalse(editor.isChanged());
  }

  @Test
  public void wholeDragIsOneStepToUndo() {
    editor.startDrag();
    IntStream.of(10, 300, 50).forEach(shift -> editor.move(0, shift));
    editor.endDrag();
    assertEquals(FIST.between(450, 850), editor.marks().get(0));
    editor.undo();
    assertFalse(editor.isChanged() || editor.canUndo());
  }

  @Test
  public void burstsLieWhereTheContractionsDoAndKeepTheirNames() {
    Sessions.findBursts(editor);
    assertEquals(List.of("fist", "open", "", ""), names());
    for (int k = 0; k < 4; k++) {
      assertEquals(400 + 800 * k, editor.marks().get(k).from(), 12);
      assertEquals(800 + 800 * k, editor.marks().get(k).to(), 12);
    }
  }

  @Test
  public void thresholdDraggedAboveEverythingAndBackLosesNoName() {
    ActivityLevel level = ActivityLevel.of(BurstFinder.USUAL, editor.take().signal(), Set.of());
    editor.startDrag();
    editor.findAt(level, 1000);
    assertEquals(List.of(), names());
    editor.findAt(level, 40);
    editor.endDrag();
    assertEquals(List.of("fist", "open", "", ""), names());
    assertEquals(40, editor.threshold(level), 0);
    editor.undo();
    assertEquals(level.automatic(), editor.threshold(level), 0);
  }

  @Test
  public void cuesRepeatAndPassOverRest() {
    Sessions.findBursts(editor);
    editor.addRest(Sessions.bursts(editor));
    editor.name(CueOrder.parse("a; b "));
    assertEquals("rest a rest b rest a rest b rest", String.join(" ", names()));
    assertEquals(
        "1 1 1 1 2 2 2 2 2",
        String.join(" ", MarkCutter.repetitions(editor.takes(), editor.labels().marks()).get(0)));
    assertEquals(List.of("x", "x", "hand open"), CueOrder.parse("x * 2, hand  open").order());
    assertThrows(EmgException.class, () -> CueOrder.parse("x*y"));
  }

  @Test
  public void cuesThatDoNotFitNameNothingUnlessTheSpansAreMendedOrSelected() {
    Sessions.findBursts(editor);
    assertError(() -> editor.name(CueOrder.parse("a,b,c")), "4 spans", "rounds of 3");
    assertEquals(List.of("fist", "open", "", ""), names());
    editor.select(0, editor.places(place -> true));
    editor.name(CueOrder.parse("a,b,c"));
    assertEquals(List.of("a", "b", "c", "a"), names());
    select(0);
    editor.delete();
    editor.name(CueOrder.parse("a,b,c"));
    assertEquals(List.of("a", "b", "c"), names());
  }

  @Test
  public void contractionWithoutASpanNeverBecomesRest() {
    editor.addRest(Sessions.bursts(editor));
    LabelState once = editor.labels();
    assertEquals(5, once.all().filter(Mark::isRest).count());
    for (int k = 0; k < 4; k++) {
      int from = 400 + 800 * k;
      assertEquals(
          0,
          once.all().filter(Mark::isRest).mapToInt(rest -> rest.overlap(from, from + 400)).sum());
    }
    editor.addRest(Sessions.bursts(editor));
    assertEquals(once, editor.labels());
  }

  @Test
  public void filesWithASpanEachAreNamedByCuesOrByTheirNames() {
    editor = editor(List.of(FIST), List.of(FIST), List.of(FIST));
    editor.name(CueOrder.parse("a,b"));
    assertEquals(List.of("a", "b", "a"), names());
    editor.nameAfterFiles();
    assertEquals(List.of("grip", "grip", "grip"), names());
  }

  @Test
  public void cuesStartAfreshInEachRecordingAndSpareThoseThatAreNamed() {
    List<Mark> three = List.of(new Mark(0, 9, ""), new Mark(10, 19, ""), new Mark(20, 29, ""));
    editor = editor(three, List.of(FIST, OPEN), three);
    editor.name(CueOrder.parse("a,b,c"));
    assertEquals("a b c fist open a b c", String.join(" ", names()));
  }

  @Test
  public void lastChannelCannotBeLeftOut() {
    IntStream.range(0, 3).forEach(editor::toggle);
    assertEquals(Set.of(0, 1), editor.labels().leftOut());
  }

  @Test
  public void anyEditsKeepSpansApartAndUndoAndRedoRetraceThem() {
    Random random = new Random(1);
    List<LabelState> states = new ArrayList<>(List.of(editor.labels()));
    for (int step = 0; step < 400; step++) {
      int sample = random.nextInt(-200, 3800);
      int index = random.nextInt(Math.max(1, editor.marks().size()));
      switch (editor.marks().isEmpty() ? 0 : random.nextInt(8)) {
        case 0, 1, 2 -> editor.add(sample, sample + random.nextInt(-300, 300));
        case 3 -> editor.move(index, random.nextInt(-300, 300));
        case 4 -> editor.resize(index, random.nextBoolean(), sample);
        case 5 -> editor.split(index, sample);
        case 6 -> editor.joinWithNext(index);
        default -> {
          select(index);
          editor.delete();
        }
      }
      int end = 0;
      for (Mark mark : editor.marks()) {
        assertTrue(end <= mark.from() && mark.from() < mark.to() && mark.to() <= 3600);
        end = mark.to();
      }
      if (!editor.labels().equals(states.get(states.size() - 1))) {
        states.add(editor.labels());
      }
    }
    for (int s = states.size() - 2; s >= 0; s--) {
      editor.undo();
      assertEquals(states.get(s), editor.labels());
    }
    for (LabelState state : states.subList(1, states.size())) {
      editor.redo();
      assertEquals(state, editor.labels());
    }
  }

  private void select(int index) {
    editor.select(0, List.of(new Place(0, index)));
  }

  private List<String> names() {
    return editor.labels().all().map(Mark::label).toList();
  }

  @SafeVarargs
  private static LabelEditor editor(List<Mark>... marks) {
    List<Trial> trials = new ArrayList<>();
    List<List<Mark>> all = new ArrayList<>();
    for (List<Mark> own : marks) {
      all.add(own);
      trials.add(
          new Trial(
              new TrialId(null, null, null, "day/grip_" + all.size()),
              null,
              Sessions.signal(4, all.size())));
    }
    return new LabelEditor(Take.of(trials), new LabelState(all, Set.of()));
  }
}
