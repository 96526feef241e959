package weka.filters.emg;

import emg.EmgException;
import emg.signal.Conditioner;
import emg.signal.condition.TrialTrimmer;
import emg.signal.condition.TrialTrimmer.Margin;
import java.util.List;
import weka.core.OptionMetadata;
import weka.emg.TrialRow;

/** Drops the start and the end of each trial. */
public class Trim extends ConditioningFilter {
  private static final long serialVersionUID = 1L;

  private String start = "0";
  private String end = "0";

  @Override
  public String globalInfo() {
    return "Drops the start and the end of each trial, where the hand is still on its way into or"
        + " out of the movement. An accuracy on trimmed trials is that of held movements, and is"
        + " higher than in continuous use. A model that was trained with this step does not trim"
        + " the recordings or streams that it is applied to.";
  }

  @Override
  public void checkOptions() {
    TrialTrimmer trimmer = trimmer();
    if (trimmer.start().percent() + trimmer.end().percent() >= 100) {
      throw new EmgException(
          "-start %s and -end %s leave nothing. Keep their sum under 100%%.", start, end);
    }
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  protected Conditioner conditionerFor(List<TrialRow> trials) {
    Margin none = new Margin(null, 0);
    if (trimmer().equals(new TrialTrimmer(none, none))) {
      warn("-start and -end are both 0, so nothing is dropped. Set one.");
    }
    return trimmer();
  }

  private TrialTrimmer trimmer() {
    return new TrialTrimmer(Margin.parse("-start", start), Margin.parse("-end", end));
  }

  public String getStart() {
    return start;
  }

  @OptionMetadata(
      displayName = "start",
      description =
          "How much to drop at the start: a length such as 500ms or 100samples, a share such as"
              + " 10%, or 0.",
      commandLineParamSynopsis = "-start <length|%>",
      displayOrder = 1)
  public void setStart(String start) {
    this.start = start;
  }

  public String getEnd() {
    return end;
  }

  @OptionMetadata(
      displayName = "end",
      description = "How much to drop at the end, written likewise.",
      commandLineParamSynopsis = "-end <length|%>",
      displayOrder = 2)
  public void setEnd(String end) {
    this.end = end;
  }
}
