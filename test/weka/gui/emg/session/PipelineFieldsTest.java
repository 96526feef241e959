package weka.gui.emg.session;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.signal.TrialSet;
import emg.signal.simulate.Simulation;
import java.util.List;
import org.junit.Test;
import weka.core.Utils;
import weka.emg.TrialTable;
import weka.emg.grid.Cell;
import weka.emg.study.Studies;
import weka.emg.study.design.Study;
import weka.filters.Filter;
import weka.filters.emg.FeatureFilter;
import weka.filters.emg.TimeDomainFeatures;

public class PipelineFieldsTest {
  private final TrialSet trials = new Simulation(2, 2, 3, 2, 1000, 600, 1).trials();

  @Test
  public void everyPresetSetsItsStudysFiltersAndClassifier() {
    PipelineFields fields = new PipelineFields();
    for (Study study : Studies.ALL) {
      fields.follow(study.preset(trials));
      List<Filter> filters = fields.pipeline().steps();
      ((FeatureFilter) filters.get(filters.size() - 1)).setKeepIds(true);
      Cell expected = study.preset(trials);
      assertEquals(commands(expected.features().steps()), commands(filters));
      assertEquals(
          Utils.toCommandLine(expected.learner().getClassifier()),
          Utils.toCommandLine(fields.classifier().get()));
    }
  }

  @Test
  public void conditioningThatGivesNoSignalsIsRefused() {
    PipelineFields fields = new PipelineFields();
    fields.conditioned().setSelected(true);
    fields.conditioning().set(new TimeDomainFeatures());
    assertError(
        () -> fields.pipeline().export(TrialTable.of(trials)), "TimeDomainFeatures", "trial table");
  }

  private static List<String> commands(List<Filter> filters) {
    return filters.stream().map(Utils::toCommandLine).toList();
  }
}
