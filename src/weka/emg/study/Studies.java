package weka.emg.study;

import emg.Text;
import java.util.List;
import weka.emg.study.design.Study;
import weka.emg.study.papers.AnalysisWindows;
import weka.emg.study.papers.DwtNetworks;
import weka.emg.study.papers.EnhancedFeatures;
import weka.emg.study.papers.Recommended;
import weka.emg.study.papers.Records;
import weka.emg.study.papers.SpectrogramWindows;
import weka.emg.study.papers.WaveletFamilies;

/** The list of studies. */
public final class Studies {
  public static final List<Study> ALL =
      List.of(
          new EnhancedFeatures(),
          new SpectrogramWindows(),
          new WaveletFamilies(),
          new DwtNetworks(),
          new AnalysisWindows(),
          new Recommended(),
          new Records());

  private Studies() {}

  public static Study named(String name) {
    return Text.choose("the study", name, ALL, Study::name);
  }
}
