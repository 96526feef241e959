package weka.gui.emg.session;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import emg.signal.Trial;
import org.junit.Test;
import weka.core.Attribute;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;

public class TrialEditorTest {
  private final Instances table = Tables.noise(4, 300, 1);
  private final TrialEditor editor = new TrialEditor(table);

  @Test
  public void viewerGetsANameForEachSignal() {
    Instances light = editor.light();
    assertFalse(light.checkForAttributeType(Attribute.RELATIONAL));
    assertEquals("300 samples (signal 3)", light.get(2).stringValue(light.attribute("signal")));
    assertEquals(table.toString(), editor.restored(light).toString());
  }

  @Test
  public void signalsStayWithTheirRowsThroughAnEdit() {
    String before = table.toString();
    Instances light = editor.light();
    light.get(3).setClassValue(1);
    light.get(3).setValue(light.attribute("subject"), "anna");
    light.delete(0);
    light.swap(0, 2);
    light.deleteAttributeAt(light.attribute("session").index());
    Trial edited = TrialTable.trial(editor.restored(light).get(0));
    assertEquals("anna", edited.id().subject());
    assertEquals(table.classAttribute().value(1), edited.movement());
    assertArrayEquals(
        TrialTable.trial(table.get(3)).signal().channel(1), edited.signal().channel(1), 0);
    assertEquals(before, table.toString());
  }
}
