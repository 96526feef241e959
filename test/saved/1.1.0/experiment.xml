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
         <object class="java.lang.String" name="1">weka.emg.grid.Protocol -name by-repetition -group repetition -folds 0 -per-subject -seed 1</object>
         <object class="java.lang.String" name="2">-protocol</object>
         <object class="java.lang.String" name="3">weka.emg.grid.Protocol -name by-subject -group subject -folds 0 -seed 1</object>
         <object class="java.lang.String" name="4">-features</object>
         <object class="java.lang.String" name="5">weka.emg.grid.FeatureSet -name baseline -F &quot;weka.filters.emg.TimeDomainFeatures -features MAV,WL,ZC,SSC -threshold 0.01 -window 250ms -step 100ms -keep-ids&quot; -classifiers LDA</object>
         <object class="java.lang.String" name="6">-features</object>
         <object class="java.lang.String" name="7">weka.emg.grid.FeatureSet -name recommended -F &quot;weka.filters.emg.FeatureUnion -F weka.filters.emg.CovarianceFeatures -F \&quot;weka.filters.emg.TimeDomainFeatures -features MAV,WL -threshold 0.01 -log\&quot; -F \&quot;weka.filters.emg.WaveletFeatures -wavelet sym4 -levels 3 -bands standard -features MAV -threshold 0.01 -log\&quot; -window 250ms -step 100ms -keep-ids&quot; -classifiers LDA+SVM</object>
         <object class="java.lang.String" name="8">-features</object>
         <object class="java.lang.String" name="9">weka.emg.grid.FeatureSet -name recommended+SubjectStandardize -F &quot;weka.filters.emg.FeatureUnion -F weka.filters.emg.CovarianceFeatures -F \&quot;weka.filters.emg.TimeDomainFeatures -features MAV,WL -threshold 0.01 -log\&quot; -F \&quot;weka.filters.emg.WaveletFeatures -wavelet sym4 -levels 3 -bands standard -features MAV -threshold 0.01 -log\&quot; -window 250ms -step 100ms -keep-ids&quot; -F &quot;weka.filters.emg.SubjectStandardize -min-rows 10&quot; -protocols by-subject -classifiers LDA+SVM</object>
         <object class="java.lang.String" name="10">-classifier</object>
         <object class="java.lang.String" name="11">weka.emg.grid.Learner -name LDA -W weka.classifiers.emg.PseudoLinearLDA -- -shrinkage 0</object>
         <object class="java.lang.String" name="12">-classifier</object>
         <object class="java.lang.String" name="13">weka.emg.grid.Learner -name LDA+SVM -W weka.classifiers.meta.Vote -- -S 1 -B &quot;weka.classifiers.emg.PseudoLinearLDA -shrinkage auto&quot; -B &quot;weka.classifiers.emg.OneVsAllSvm -C 1 -kernel-scale auto -standardize&quot; -R AVG</object>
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
   <object class="java.lang.String" name="notes">Recommended pipeline, set up on simulated recordings</object>
   <object class="weka.experiment.WholeInstancesResultListener" name="resultListener">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-O</object>
         <object class="java.lang.String" name="1">emg-recommended.arff</object>
      </object>
      <object class="java.io.File" name="outputFile">emg-recommended.arff</object>
   </object>
   <object class="boolean" name="advanceDataSetFirst" primitive="yes">true</object>
   <object class="int" name="runLower" primitive="yes">1</object>
   <object class="java.lang.Boolean" name="classFirst">false</object>
</object>
