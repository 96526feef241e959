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
      <object class="java.io.File" name="0">test/saved/1.1.0/manifest.emg</object>
   </object>
   <object class="int" name="runUpper" primitive="yes">1</object>
   <object class="weka.experiment.GroupedResultProducer" name="resultProducer">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-group</object>
         <object class="java.lang.String" name="1">repetition</object>
         <object class="java.lang.String" name="2">-folds</object>
         <object class="java.lang.String" name="3">3</object>
         <object class="java.lang.String" name="4">-per-subject</object>
         <object class="java.lang.String" name="5">-seed</object>
         <object class="java.lang.String" name="6">7</object>
         <object class="java.lang.String" name="7">-F</object>
         <object class="java.lang.String" name="8">weka.filters.MultiFilter -F &quot;weka.filters.emg.SplitTrials -parts 2 -gap 100ms&quot; -F &quot;weka.filters.emg.TimeDomainFeatures -features HTD -threshold 0.01 -window 200ms -keep-ids&quot; -S 1</object>
         <object class="java.lang.String" name="9">-W</object>
         <object class="java.lang.String" name="10">weka.experiment.ClassifierSplitEvaluator</object>
         <object class="java.lang.String" name="11">--</object>
         <object class="java.lang.String" name="12">-W</object>
         <object class="java.lang.String" name="13">weka.classifiers.emg.PseudoLinearLDA</object>
         <object class="java.lang.String" name="14">-I</object>
         <object class="java.lang.String" name="15">0</object>
         <object class="java.lang.String" name="16">-C</object>
         <object class="java.lang.String" name="17">1</object>
         <object class="java.lang.String" name="18">--</object>
         <object class="java.lang.String" name="19">-shrinkage</object>
         <object class="java.lang.String" name="20">0</object>
      </object>
   </object>
   <object class="boolean" name="usePropertyIterator" primitive="yes">false</object>
   <object array="yes" class="weka.experiment.PropertyNode" name="propertyPath"/>
   <object class="java.lang.String" name="notes">On manifest.emg</object>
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
