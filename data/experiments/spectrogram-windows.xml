<?xml version="1.0" encoding="utf-8"?>

<!DOCTYPE object
[
   <!ELEMENT object (#PCDATA|object)*>
   <!ATTLIST object name      CDATA #REQUIRED>
   <!ATTLIST object class     CDATA #REQUIRED>
   <!ATTLIST object primitive CDATA "no">
   <!ATTLIST object array     CDATA "no">   <!-- the dimensions of the array; no=0, yes=1 -->
   <!ATTLIST object null      CDATA "no">
   <!ATTLIST object version   CDATA "3.8.8-SNAPSHOT">
]
>

<object class="weka.experiment.Experiment" name="__root__" version="3.8.8-SNAPSHOT">
   <object class="null" name="propertyArray" null="yes"/>
   <object class="javax.swing.DefaultListModel" name="datasets">
      <object class="java.io.File" name="0">${WEKA_HOME}/packages/emg/data/simulated.emg</object>
   </object>
   <object class="int" name="runUpper" primitive="yes">1</object>
   <object class="weka.experiment.GridResultProducer" name="resultProducer">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-protocol</object>
         <object class="java.lang.String" name="1">weka.emg.grid.Protocol -name paper -group trial -folds 6 -per-subject -seed 1</object>
         <object class="java.lang.String" name="2">-protocol</object>
         <object class="java.lang.String" name="3">weka.emg.grid.Protocol -name by-repetition -group repetition -folds 0 -per-subject -seed 1</object>
         <object class="java.lang.String" name="4">-features</object>
         <object class="java.lang.String" name="5">weka.emg.grid.FeatureSet -name 128ms -F &quot;weka.filters.emg.Decimate -factor auto&quot; -F &quot;weka.filters.emg.Hampel -neighbours auto -sigmas 3 -spectral&quot; -F &quot;weka.filters.emg.SpectrogramFeatures -frame 128ms -overlap 0.5 -features CM,SE,SSE,ESVD,MNF,MDF,RE,MEAN,VAR,COV -keep-ids&quot;</object>
         <object class="java.lang.String" name="6">-features</object>
         <object class="java.lang.String" name="7">weka.emg.grid.FeatureSet -name 256ms -F &quot;weka.filters.emg.Decimate -factor auto&quot; -F &quot;weka.filters.emg.Hampel -neighbours auto -sigmas 3 -spectral&quot; -F &quot;weka.filters.emg.SpectrogramFeatures -frame 256ms -overlap 0.5 -features CM,SE,SSE,ESVD,MNF,MDF,RE,MEAN,VAR,COV -keep-ids&quot;</object>
         <object class="java.lang.String" name="8">-features</object>
         <object class="java.lang.String" name="9">weka.emg.grid.FeatureSet -name 512ms -F &quot;weka.filters.emg.Decimate -factor auto&quot; -F &quot;weka.filters.emg.Hampel -neighbours auto -sigmas 3 -spectral&quot; -F &quot;weka.filters.emg.SpectrogramFeatures -frame 512ms -overlap 0.5 -features CM,SE,SSE,ESVD,MNF,MDF,RE,MEAN,VAR,COV -keep-ids&quot;</object>
         <object class="java.lang.String" name="10">-classifier</object>
         <object class="java.lang.String" name="11">weka.emg.grid.Learner -name SVM -W weka.classifiers.emg.OneVsAllSvm -- -C 100 -kernel-scale auto -standardize</object>
         <object class="java.lang.String" name="12">-classifier</object>
         <object class="java.lang.String" name="13">weka.emg.grid.Learner -name LDA -W weka.classifiers.emg.PseudoLinearLDA -- -shrinkage 0</object>
      </object>
   </object>
   <object class="boolean" name="usePropertyIterator" primitive="yes">false</object>
   <object array="yes" class="weka.experiment.PropertyNode" name="propertyPath">
      <object array="no" class="weka.experiment.PropertyNode" name="0" primitive="no">
         <object class="int" name="value" primitive="yes">1</object>
         <object class="java.lang.String" name="parentClass">weka.experiment.Experiment</object>
         <object class="java.lang.String" name="property">runLower</object>
      </object>
   </object>
   <object class="java.lang.String" name="notes">Spectrogram windows (Too et al. 2019), set up on simulated recordings</object>
   <object class="weka.experiment.WholeInstancesResultListener" name="resultListener">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-O</object>
         <object class="java.lang.String" name="1">emg-spectrogram-windows.arff</object>
      </object>
      <object class="java.io.File" name="outputFile">emg-spectrogram-windows.arff</object>
   </object>
   <object class="boolean" name="advanceDataSetFirst" primitive="yes">true</object>
   <object class="int" name="runLower" primitive="yes">1</object>
   <object class="java.lang.Boolean" name="classFirst">false</object>
</object>
