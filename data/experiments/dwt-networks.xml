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
         <object class="java.lang.String" name="1">weka.emg.grid.Protocol -name paper -group none -folds 0 -seed 1 -test-percent 15</object>
         <object class="java.lang.String" name="2">-protocol</object>
         <object class="java.lang.String" name="3">weka.emg.grid.Protocol -name by-subject -group subject -folds 0 -seed 1</object>
         <object class="java.lang.String" name="4">-features</object>
         <object class="java.lang.String" name="5">weka.emg.grid.FeatureSet -name cd3 -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 3 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="6">-features</object>
         <object class="java.lang.String" name="7">weka.emg.grid.FeatureSet -name cd4 -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 4 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="8">-features</object>
         <object class="java.lang.String" name="9">weka.emg.grid.FeatureSet -name cd5 -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 5 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="10">-features</object>
         <object class="java.lang.String" name="11">weka.emg.grid.FeatureSet -name cd6 -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 6 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="12">-features</object>
         <object class="java.lang.String" name="13">weka.emg.grid.FeatureSet -name cd7 -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 7 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="14">-features</object>
         <object class="java.lang.String" name="15">weka.emg.grid.FeatureSet -name cd8 -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 8 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="16">-features</object>
         <object class="java.lang.String" name="17">weka.emg.grid.FeatureSet -name &quot;cd3 noise&quot; -F &quot;weka.filters.emg.SignalNoise -snr 45 -seed 1&quot; -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 3 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="18">-features</object>
         <object class="java.lang.String" name="19">weka.emg.grid.FeatureSet -name &quot;cd4 noise&quot; -F &quot;weka.filters.emg.SignalNoise -snr 45 -seed 1&quot; -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 4 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="20">-features</object>
         <object class="java.lang.String" name="21">weka.emg.grid.FeatureSet -name &quot;cd5 noise&quot; -F &quot;weka.filters.emg.SignalNoise -snr 45 -seed 1&quot; -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 5 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="22">-features</object>
         <object class="java.lang.String" name="23">weka.emg.grid.FeatureSet -name &quot;cd6 noise&quot; -F &quot;weka.filters.emg.SignalNoise -snr 45 -seed 1&quot; -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 6 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="24">-features</object>
         <object class="java.lang.String" name="25">weka.emg.grid.FeatureSet -name &quot;cd7 noise&quot; -F &quot;weka.filters.emg.SignalNoise -snr 45 -seed 1&quot; -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 7 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="26">-features</object>
         <object class="java.lang.String" name="27">weka.emg.grid.FeatureSet -name &quot;cd8 noise&quot; -F &quot;weka.filters.emg.SignalNoise -snr 45 -seed 1&quot; -F &quot;weka.filters.emg.BandPass -low 5 -high 160 -order 4 -adapt&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db3 -levels 8 -bands standard -features MAV -threshold 0.01 -window 256ms -step 128ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="28">-classifier</object>
         <object class="java.lang.String" name="29">weka.emg.grid.Learner -name pattern -W weka.classifiers.emg.FeedForwardNetwork -- -type pattern -hidden 28,64,32,16,8 -epochs 200 -validation 0.1765 -S 1</object>
         <object class="java.lang.String" name="30">-classifier</object>
         <object class="java.lang.String" name="31">weka.emg.grid.Learner -name fit -W weka.classifiers.emg.FeedForwardNetwork -- -type fit -hidden 28,64,32,16,8 -epochs 200 -validation 0.1765 -S 1</object>
         <object class="java.lang.String" name="32">-classifier</object>
         <object class="java.lang.String" name="33">weka.emg.grid.Learner -name feedforward -W weka.classifiers.emg.FeedForwardNetwork -- -type feedforward -hidden 28,64,32,16,8 -epochs 200 -validation 0.1765 -S 1</object>
         <object class="java.lang.String" name="34">-classifier</object>
         <object class="java.lang.String" name="35">weka.emg.grid.Learner -name cascade -W weka.classifiers.emg.FeedForwardNetwork -- -type cascade -hidden 28,64,32,16,8 -epochs 200 -validation 0.1765 -S 1</object>
         <object class="java.lang.String" name="36">-classifier</object>
         <object class="java.lang.String" name="37">weka.emg.grid.Learner -name LDA -W weka.classifiers.emg.PseudoLinearLDA -- -shrinkage 0</object>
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
   <object class="java.lang.String" name="notes">DWT and neural networks (Aljebory, Jwmah and Mohammed 2024), set up on simulated recordings</object>
   <object class="weka.experiment.WholeInstancesResultListener" name="resultListener">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-O</object>
         <object class="java.lang.String" name="1">emg-dwt-networks.arff</object>
      </object>
      <object class="java.io.File" name="outputFile">emg-dwt-networks.arff</object>
   </object>
   <object class="boolean" name="advanceDataSetFirst" primitive="yes">true</object>
   <object class="int" name="runLower" primitive="yes">1</object>
   <object class="java.lang.Boolean" name="classFirst">false</object>
</object>
