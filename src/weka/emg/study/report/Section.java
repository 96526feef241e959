package weka.emg.study.report;

/** A part of a report. It shows what was run, and writes nothing if none of its cells were. */
public interface Section {
  void write(Findings findings, Html page);

  /** A sweep: the rows of a layout along the axis, and a curve for each column. */
  static Section curves(String title, Layout layout) {
    return new CurveFigure(title, layout);
  }
}
