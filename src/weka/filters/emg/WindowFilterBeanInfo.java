package weka.filters.emg;

import java.beans.BeanInfo;
import java.beans.SimpleBeanInfo;
import java.util.Map;
import weka.emg.editor.OptionLists;

/** Gives Weka's dialogs a list for window and step. Java finds this class by its name. */
public final class WindowFilterBeanInfo extends SimpleBeanInfo {
  @Override
  public BeanInfo[] getAdditionalBeanInfo() {
    return OptionLists.offer(
        WindowFilter.class,
        Map.of("window", OptionLists.Lengths.class, "step", OptionLists.Lengths.class));
  }
}
