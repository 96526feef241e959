package weka.core.converters;

import java.beans.BeanInfo;
import java.beans.SimpleBeanInfo;
import java.util.Map;
import weka.emg.editor.OptionLists;

/** Gives Weka's dialogs a list for unit and channels. Java finds this class by its name. */
public final class EmgLoaderBeanInfo extends SimpleBeanInfo {
  @Override
  public BeanInfo[] getAdditionalBeanInfo() {
    return OptionLists.offer(
        EmgLoader.class,
        Map.of("unit", OptionLists.Units.class, "channels", OptionLists.ChannelNumbers.class));
  }
}
