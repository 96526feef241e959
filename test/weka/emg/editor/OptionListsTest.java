package weka.emg.editor;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.Text;
import java.awt.Container;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JTextField;
import org.junit.Test;
import weka.core.converters.EmgLoader;
import weka.emg.Configurable;
import weka.emg.editor.ListEditor.Item;
import weka.emg.testing.Tables;
import weka.filters.emg.CwtFeatures;
import weka.filters.emg.SignalNoise;
import weka.filters.emg.SpectrogramFeatures;
import weka.filters.emg.TimeDomainFeatures;
import weka.filters.emg.WaveletFeatures;
import weka.gui.PropertySheetPanel;

public class OptionListsTest {
  @Test
  public void everyItemOfAListIsAValidValue() throws Exception {
    Map<Configurable, String> options =
        Map.of(
            new WaveletFeatures(), "wavelet,window",
            new CwtFeatures(), "wavelet",
            new TimeDomainFeatures(), "features",
            new SpectrogramFeatures(), "features",
            new SignalNoise(), "channels",
            new EmgLoader(), "unit,channels");
    for (Map.Entry<Configurable, String> owner : options.entrySet()) {
      for (String name : Text.items(owner.getValue())) {
        PropertyDescriptor option = option(owner.getKey(), name);
        List<Item> items = editor(option).items();
        assertTrue(name, items.size() > 1);
        for (Item item : items) {
          // RWE is for wavelet bands, and every other name works on samples.
          Configurable taker =
              item.value().equals("RWE")
                  ? Tables.with(new WaveletFeatures(), "-bands packets")
                  : owner.getKey();
          option.getWriteMethod().invoke(taker, item.value());
          taker.checkOptions();
        }
      }
    }
  }

  @Test
  public void ticksKeepTheOrderAndWhateverWasTyped() throws Exception {
    ListEditor features = editor(option(new WaveletFeatures(), "features"));
    features.setValue("wl+MAV, ${more}");
    assertEquals("wl,MAV,${more},RMS", features.with("RMS", true));
    assertEquals("MAV,${more}", features.with("WL", false));
    ListEditor channels = editor(option(new EmgLoader(), "channels"));
    channels.setValue("1-3,biceps");
    assertEquals("1,3,biceps", channels.with("2", false));
  }

  @Test
  public void wekasFormPassesTypingOnToTheFilter() {
    WaveletFeatures filter = new WaveletFeatures();
    PropertySheetPanel form = new PropertySheetPanel();
    form.setTarget(filter);
    JTextField wavelet =
        fields(form).filter(field -> field.getText().equals("bior3.3")).findFirst().orElseThrow();
    wavelet.setText("db4");
    assertEquals("db4", filter.getWavelet());
  }

  private static Stream<JTextField> fields(Container parent) {
    return parent instanceof JTextField field
        ? Stream.of(field)
        : Stream.of(parent.getComponents()).flatMap(child -> fields((Container) child));
  }

  private static PropertyDescriptor option(Object owner, String name) throws Exception {
    return Stream.of(Introspector.getBeanInfo(owner.getClass()).getPropertyDescriptors())
        .filter(option -> option.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static ListEditor editor(PropertyDescriptor option) throws Exception {
    return (ListEditor) option.getPropertyEditorClass().getConstructor().newInstance();
  }
}
