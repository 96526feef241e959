package weka.filters.emg;

import java.beans.BeanInfo;
import java.beans.SimpleBeanInfo;
import java.util.Map;
import weka.emg.editor.OptionLists;

/** Gives Weka's dialogs a list for features. Java finds this class by its name. */
public final class SeriesFeatureFilterBeanInfo extends SimpleBeanInfo {
  @Override
  public BeanInfo[] getAdditionalBeanInfo() {
    return OptionLists.offer(
        SeriesFeatureFilter.class, Map.of("features", OptionLists.Features.class));
  }
}
