package weka.filters.emg;

import emg.Text;
import emg.signal.Conditioner;
import emg.signal.Length;
import emg.signal.condition.EnvelopeDetector;
import emg.signal.condition.EnvelopeKind;
import java.util.List;
import weka.core.OptionMetadata;
import weka.emg.Options;
import weka.emg.TrialRow;

/** Replaces each channel by a curve of its strength. */
public class Envelope extends ConditioningFilter {
  private static final long serialVersionUID = 1L;
  private static final int HIGHEST_ORDER = 12;

  private EnvelopeKind kind = EnvelopeKind.RMS;
  private String window = "100ms";
  private double cutOff = 6;
  private int order = 2;
  private boolean causal;

  @Override
  public String globalInfo() {
    return "Replaces each channel by its envelope, of the same length and rate.\n\n"
        + "rectified: the magnitude of each sample.\n"
        + "mav, rms: the mean magnitude or root mean square over a moving window.\n"
        + "linear: the magnitude through a Butterworth low-pass.\n"
        + "tkeo: the Teager-Kaiser energy, which sharpens onsets (Li, Zhou and Aruin 2007).\n\n"
        + "An offset swamps them all: remove it first with BandPass.";
  }

  @Override
  public void checkOptions() {
    Length.parse("-window", window);
    Options.require(cutOff > 0, "-cut-off", cutOff, "a frequency in Hz above 0");
    Options.require(order >= 1 && order <= HIGHEST_ORDER, "-order", order, "1 to " + HIGHEST_ORDER);
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  boolean keepsUnit() {
    return kind != EnvelopeKind.TKEO;
  }

  @Override
  protected Conditioner conditionerFor(List<TrialRow> trials) {
    warnOfOffset(trials);
    Envelope usual = new Envelope();
    boolean hasWindow = kind == EnvelopeKind.MAV || kind == EnvelopeKind.RMS;
    if (!hasWindow && !window.equals(usual.window)) {
      warnOfUnused("-window is", "mav and rms");
    }
    if (kind != EnvelopeKind.LINEAR && (cutOff != usual.cutOff || order != usual.order)) {
      warnOfUnused("-cut-off and -order are", "linear");
    }
    return new EnvelopeDetector(kind, Length.parse("-window", window), cutOff, order, causal);
  }

  private void warnOfUnused(String options, String kinds) {
    warn(Text.format("%s only for -kind %s, and ignored by %s.", options, kinds, kind));
  }

  public EnvelopeKind getKind() {
    return kind;
  }

  @OptionMetadata(
      displayName = "kind",
      description = "Which envelope.",
      commandLineParamSynopsis = "-kind <rectified|mav|rms|linear|tkeo>",
      displayOrder = 1)
  public void setKind(EnvelopeKind kind) {
    this.kind = kind;
  }

  public String getWindow() {
    return window;
  }

  @OptionMetadata(
      displayName = "window",
      description = "For mav and rms: the moving window, such as 100ms or 50samples.",
      commandLineParamSynopsis = "-window <length>",
      displayOrder = 2)
  public void setWindow(String window) {
    this.window = window;
  }

  public double getCutOff() {
    return cutOff;
  }

  @OptionMetadata(
      displayName = "cutOff",
      description = "For linear: the cut-off of the low-pass in Hz.",
      commandLineParamSynopsis = "-cut-off <Hz>",
      displayOrder = 3)
  public void setCutOff(double cutOff) {
    this.cutOff = cutOff;
  }

  public int getOrder() {
    return order;
  }

  @OptionMetadata(
      displayName = "order",
      description = "For linear: the order of one pass of the low-pass, 1 to 12.",
      displayOrder = 4)
  public void setOrder(int order) {
    this.order = order;
  }

  public boolean getCausal() {
    return causal;
  }

  @OptionMetadata(
      displayName = "causal",
      description =
          "Draws on earlier samples only, as live use needs. The envelope then lags behind the"
              + " signal.",
      displayOrder = 5)
  public void setCausal(boolean causal) {
    this.causal = causal;
  }
}
