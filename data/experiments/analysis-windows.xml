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
         <object class="java.lang.String" name="1">weka.emg.grid.Protocol -name paper -group none -folds 0 -per-subject -seed 1 -test-percent 30</object>
         <object class="java.lang.String" name="2">-protocol</object>
         <object class="java.lang.String" name="3">weka.emg.grid.Protocol -name by-repetition -group repetition -folds 0 -test-groups 2,5 -per-subject -seed 1</object>
         <object class="java.lang.String" name="4">-features</object>
         <object class="java.lang.String" name="5">weka.emg.grid.FeatureSet -name WA -F &quot;weka.filters.emg.TimeDomainFeatures -features MAV,MAVS,WL,ZC,SSC,RMS,HIST -threshold 0.01 -window 200ms -step 10ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="6">-features</object>
         <object class="java.lang.String" name="7">weka.emg.grid.FeatureSet -name AG -F &quot;weka.filters.emg.TimeDomainFeatures -features MAV,MAVS,WL,ZC,SSC,RMS,HIST -threshold 0.01 -window 256ms -step 10ms -keep-ids -aggregate 5&quot;</object>
         <object class="java.lang.String" name="8">-features</object>
         <object class="java.lang.String" name="9">weka.emg.grid.FeatureSet -name C1 -F &quot;weka.filters.emg.TimeDomainFeatures -features MAV,MAVS,WL,ZC,SSC,RMS,HIST -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="10">-features</object>
         <object class="java.lang.String" name="11">weka.emg.grid.FeatureSet -name C2 -F &quot;weka.filters.emg.TimeDomainFeatures -features MAV -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="12">-features</object>
         <object class="java.lang.String" name="13">weka.emg.grid.FeatureSet -name C3 -F &quot;weka.filters.emg.TimeDomainFeatures -features WL -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="14">-features</object>
         <object class="java.lang.String" name="15">weka.emg.grid.FeatureSet -name C4 -F &quot;weka.filters.emg.TimeDomainFeatures -features MAV,WL -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="16">-features</object>
         <object class="java.lang.String" name="17">weka.emg.grid.FeatureSet -name C5 -F &quot;weka.filters.emg.TimeDomainFeatures -features MAV,WL,ZC -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="18">-features</object>
         <object class="java.lang.String" name="19">weka.emg.grid.FeatureSet -name C6 -F &quot;weka.filters.emg.TimeDomainFeatures -features WL,SSC -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="20">-features</object>
         <object class="java.lang.String" name="21">weka.emg.grid.FeatureSet -name C7 -F &quot;weka.filters.emg.TimeDomainFeatures -features MAV,MAVS,WL,ZC,SSC,RMS -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="22">-features</object>
         <object class="java.lang.String" name="23">weka.emg.grid.FeatureSet -name MAV -F &quot;weka.filters.emg.TimeDomainFeatures -features MAV -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot; -classifiers KNN,SVM</object>
         <object class="java.lang.String" name="24">-features</object>
         <object class="java.lang.String" name="25">weka.emg.grid.FeatureSet -name MAVS -F &quot;weka.filters.emg.TimeDomainFeatures -features MAVS -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot; -classifiers KNN,SVM</object>
         <object class="java.lang.String" name="26">-features</object>
         <object class="java.lang.String" name="27">weka.emg.grid.FeatureSet -name WL -F &quot;weka.filters.emg.TimeDomainFeatures -features WL -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot; -classifiers KNN,SVM</object>
         <object class="java.lang.String" name="28">-features</object>
         <object class="java.lang.String" name="29">weka.emg.grid.FeatureSet -name ZC -F &quot;weka.filters.emg.TimeDomainFeatures -features ZC -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot; -classifiers KNN,SVM</object>
         <object class="java.lang.String" name="30">-features</object>
         <object class="java.lang.String" name="31">weka.emg.grid.FeatureSet -name SSC -F &quot;weka.filters.emg.TimeDomainFeatures -features SSC -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot; -classifiers KNN,SVM</object>
         <object class="java.lang.String" name="32">-features</object>
         <object class="java.lang.String" name="33">weka.emg.grid.FeatureSet -name RMS -F &quot;weka.filters.emg.TimeDomainFeatures -features RMS -threshold 0.01 -window 256ms -step 10ms -keep-ids&quot; -classifiers KNN,SVM</object>
         <object class="java.lang.String" name="34">-classifier</object>
         <object class="java.lang.String" name="35">weka.emg.grid.Learner -name KNN -W weka.classifiers.lazy.IBk -- -K 1 -W 0 -A &quot;weka.core.neighboursearch.DenseNNSearch -A \&quot;weka.core.EuclideanDistance -R first-last\&quot;&quot;</object>
         <object class="java.lang.String" name="36">-classifier</object>
         <object class="java.lang.String" name="37">weka.emg.grid.Learner -name NB -W weka.classifiers.bayes.NaiveBayes</object>
         <object class="java.lang.String" name="38">-classifier</object>
         <object class="java.lang.String" name="39">weka.emg.grid.Learner -name DT -W weka.classifiers.trees.J48 -- -C 0.25 -M 2</object>
         <object class="java.lang.String" name="40">-classifier</object>
         <object class="java.lang.String" name="41">weka.emg.grid.Learner -name SVM -W weka.classifiers.emg.OneVsAllSvm -- -C 100 -kernel-scale auto -standardize</object>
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
   <object class="java.lang.String" name="notes">Analysis windows (Ullah et al. 2020), set up on simulated recordings</object>
   <object class="weka.experiment.WholeInstancesResultListener" name="resultListener">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-O</object>
         <object class="java.lang.String" name="1">emg-analysis-windows.arff</object>
      </object>
      <object class="java.io.File" name="outputFile">emg-analysis-windows.arff</object>
   </object>
   <object class="boolean" name="advanceDataSetFirst" primitive="yes">true</object>
   <object class="int" name="runLower" primitive="yes">1</object>
   <object class="java.lang.Boolean" name="classFirst">false</object>
</object>
