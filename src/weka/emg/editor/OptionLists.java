package weka.emg.editor;

import emg.Text;
import emg.feature.FeatureNames;
import emg.feature.SpectrogramExtractor;
import emg.transform.ContinuousWavelet;
import emg.transform.Wavelet;
import java.beans.BeanInfo;
import java.beans.IntrospectionException;
import java.beans.PropertyDescriptor;
import java.beans.PropertyEditor;
import java.beans.SimpleBeanInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.emg.editor.ListEditor.Item;

/**
 * The lists that Weka's dialogs offer for text options. Weka asks Java's bean introspection for an
 * option's editor, so a class with such options has a BeanInfo beside it that calls {@link #offer}.
 */
public final class OptionLists {
  private static final int USUAL_MOST_CHANNELS = 16;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,3})\\s*-\\s*(\\d{1,3})");

  private OptionLists() {}

  /**
   * What adds editors to a class's options, given by name, and leaves the rest to introspection.
   */
  public static BeanInfo[] offer(
      Class<?> owner, Map<String, Class<? extends PropertyEditor>> editors) {
    List<PropertyDescriptor> options = new ArrayList<>();
    try {
      for (Map.Entry<String, Class<? extends PropertyEditor>> editor : editors.entrySet()) {
        PropertyDescriptor option = new PropertyDescriptor(editor.getKey(), owner);
        option.setPropertyEditorClass(editor.getValue());
        options.add(option);
      }
    } catch (IntrospectionException e) {
      throw new IllegalStateException(e);
    }
    return new BeanInfo[] {
      new SimpleBeanInfo() {
        @Override
        public PropertyDescriptor[] getPropertyDescriptors() {
          return options.toArray(PropertyDescriptor[]::new);
        }
      }
    };
  }

  /** The wavelets of the discrete transform. */
  public static final class Wavelets extends ListEditor {
    public Wavelets() {
      super(false);
    }

    @Override
    List<Item> items() {
      return Item.all(Wavelet.names());
    }
  }

  /** The wavelets of the continuous transform. */
  public static final class ContinuousWavelets extends ListEditor {
    public ContinuousWavelets() {
      super(false);
    }

    @Override
    List<Item> items() {
      return Item.all(ContinuousWavelet.names());
    }
  }

  /** The features of a series and their groups, each with its meaning. */
  public static class Features extends ListEditor {
    public Features() {
      super(true);
    }

    @Override
    List<Item> items() {
      return FeatureNames.help().stream().map(line -> new Item(line.split(":")[0], line)).toList();
    }

    @Override
    List<String> named(String text) {
      return Text.items(text.replace('+', ','));
    }
  }

  /** The features of a spectrogram. */
  public static final class SpectrogramFeatures extends Features {
    @Override
    List<Item> items() {
      return Item.all(Text.items(SpectrogramExtractor.ALL_FEATURES));
    }
  }

  /** The units of stored samples. */
  public static final class Units extends ListEditor {
    public Units() {
      super(false);
    }

    @Override
    List<Item> items() {
      return List.of(
          new Item("", "as the file says"),
          new Item("V", "V: volts"),
          new Item("mV", "mV: millivolts"),
          new Item("uV", "uV: microvolts"));
    }
  }

  /** The usual lengths of windows and steps. */
  public static final class Lengths extends ListEditor {
    public Lengths() {
      super(false);
    }

    @Override
    List<Item> items() {
      List<Item> items = new ArrayList<>(List.of(new Item("", "none")));
      items.addAll(Item.all(Text.items("25ms,50ms,100ms,150ms,200ms,250ms,500ms,1s")));
      return items;
    }
  }

  /** Channels by number. Weka tells a dialog nothing about the data, so it cannot name them. */
  public static final class ChannelNumbers extends ListEditor {
    public ChannelNumbers() {
      super(true);
    }

    @Override
    List<Item> items() {
      return IntStream.rangeClosed(1, USUAL_MOST_CHANNELS)
          .mapToObj(number -> new Item(Integer.toString(number), "channel " + number))
          .toList();
    }

    @Override
    List<String> named(String text) {
      return Text.items(text).stream().flatMap(ChannelNumbers::expanded).toList();
    }

    private static Stream<String> expanded(String item) {
      Matcher range = RANGE.matcher(item);
      return range.matches()
          ? IntStream.rangeClosed(
                  Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
              .mapToObj(Integer::toString)
          : Stream.of(item);
    }
  }
}
