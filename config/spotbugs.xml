<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Sample arrays and Weka's tables are shared on purpose: copies would double time and memory. -->
  <Match><Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/></Match>
  <!-- Weka's interfaces declare "throws Exception". -->
  <Match><Bug pattern="THROWS_METHOD_THROWS_CLAUSE_BASIC_EXCEPTION"/></Match>
  <!-- A seeded generator is often made for one shuffle, so that results repeat. -->
  <Match><Bug pattern="DMI_RANDOM_USED_ONLY_ONCE"/></Match>
  <!-- Weka's equals compares two evaluations by their counts, which is all that this one adds up. -->
  <Match><Class name="weka.emg.evaluation.ClassScorer"/><Bug pattern="EQ_DOESNT_OVERRIDE_EQUALS"/></Match>
  <!-- Weka exits 0 after a failure unless a command does otherwise. -->
  <Match><Class name="weka.emg.Command"/><Bug pattern="DM_EXIT"/></Match>
</FindBugsFilter>
