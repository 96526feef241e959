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
      <object class="java.io.File" name="0">test/saved/1.1.0/angles.emg</object>
   </object>
   <object class="int" name="runUpper" primitive="yes">1</object>
   <object class="weka.experiment.GroupedResultProducer" name="resultProducer">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-group</object>
         <object class="java.lang.String" name="1">repetition</object>
         <object class="java.lang.String" name="2">-folds</object>
         <object class="java.lang.String" name="3">10</object>
         <object class="java.lang.String" name="4">-test-groups</object>
         <object class="java.lang.String" name="5">3</object>
         <object class="java.lang.String" name="6">-train-groups</object>
         <object class="java.lang.String" name="7">1,2</object>
         <object class="java.lang.String" name="8">-seed</object>
         <object class="java.lang.String" name="9">1</object>
         <object class="java.lang.String" name="10">-F</object>
         <object class="java.lang.String" name="11">weka.filters.AllFilter</object>
         <object class="java.lang.String" name="12">-W</object>
         <object class="java.lang.String" name="13">weka.experiment.RegressionSplitEvaluator</object>
         <object class="java.lang.String" name="14">--</object>
         <object class="java.lang.String" name="15">-W</object>
         <object class="java.lang.String" name="16">weka.classifiers.emg.WindowedRegressor</object>
         <object class="java.lang.String" name="17">--</object>
         <object class="java.lang.String" name="18">-F</object>
         <object class="java.lang.String" name="19">weka.filters.emg.TimeDomainFeatures -features MAV,WL -threshold 0.01 -window 250ms -step 100ms -log</object>
         <object class="java.lang.String" name="20">-history</object>
         <object class="java.lang.String" name="21">3</object>
         <object class="java.lang.String" name="22">-W</object>
         <object class="java.lang.String" name="23">weka.classifiers.emg.KernelRidge</object>
         <object class="java.lang.String" name="24">--</object>
         <object class="java.lang.String" name="25">-sharpness</object>
         <object class="java.lang.String" name="26">4</object>
         <object class="java.lang.String" name="27">-ridge</object>
         <object class="java.lang.String" name="28">0.3</object>
         <object class="java.lang.String" name="29">-max-rows</object>
         <object class="java.lang.String" name="30">2500</object>
      </object>
   </object>
   <object class="boolean" name="usePropertyIterator" primitive="yes">false</object>
   <object array="yes" class="weka.experiment.PropertyNode" name="propertyPath"/>
   <object class="java.lang.String" name="notes">On angles.emg</object>
   <object class="weka.experiment.InstancesResultListener" name="resultListener">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-O</object>
         <object class="java.lang.String" name="1">results.arff</object>
      </object>
      <object class="java.io.File" name="outputFile">results.arff</object>
   </object>
   <object class="boolean" name="advanceDataSetFirst" primitive="yes">true</object>
   <object class="int" name="runLower" primitive="yes">1</object>
   <object class="java.lang.Boolean" name="classFirst">false</object>
</object>
