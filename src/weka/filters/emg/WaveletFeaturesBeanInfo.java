package weka.filters.emg;

import java.beans.BeanInfo;
import java.beans.SimpleBeanInfo;
import java.util.Map;
import weka.emg.editor.OptionLists;

/** Gives Weka's dialogs a list for wavelet. Java finds this class by its name. */
public final class WaveletFeaturesBeanInfo extends SimpleBeanInfo {
  @Override
  public BeanInfo[] getAdditionalBeanInfo() {
    return OptionLists.offer(WaveletFeatures.class, Map.of("wavelet", OptionLists.Wavelets.class));
  }
}
