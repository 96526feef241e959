package weka.emg.study.report;

import java.util.List;

/** A part of a report. It shows what was run, and writes nothing if none of its cells were. */
public interface Section {
  void write(Findings findings, Html page);

  /** Lines for the headline accuracies, once the section is written. */
  default List<String> lead() {
    return List.of();
  }

  /** A sweep: the rows of a layout along the axis, and a curve for each column. */
  static Section curves(String title, Layout layout) {
    return new CurveFigure(title, layout);
  }
}
