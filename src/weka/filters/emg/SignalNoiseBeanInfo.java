package weka.filters.emg;

import java.beans.BeanInfo;
import java.beans.SimpleBeanInfo;
import java.util.Map;
import weka.emg.editor.OptionLists;

/** Gives Weka's dialogs a list for channels. Java finds this class by its name. */
public final class SignalNoiseBeanInfo extends SimpleBeanInfo {
  @Override
  public BeanInfo[] getAdditionalBeanInfo() {
    return OptionLists.offer(
        SignalNoise.class, Map.of("channels", OptionLists.ChannelNumbers.class));
  }
}
