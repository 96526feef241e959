package weka.emg.study.report;

/** A paragraph under a heading of its own. */
public record Remark(String title, String text) implements Section {
  @Override
  public void write(Findings findings, Html page) {
    page.section(title, "");
    page.text("p", "", text);
  }
}
