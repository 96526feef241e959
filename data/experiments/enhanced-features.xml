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
         <object class="java.lang.String" name="1">weka.emg.grid.Protocol -name paper -group trial -folds 10 -per-subject -seed 1</object>
         <object class="java.lang.String" name="2">-features</object>
         <object class="java.lang.String" name="3">weka.emg.grid.FeatureSet -name MAV -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features MAV -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="4">-features</object>
         <object class="java.lang.String" name="5">weka.emg.grid.FeatureSet -name WL -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features WL -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="6">-features</object>
         <object class="java.lang.String" name="7">weka.emg.grid.FeatureSet -name ZC -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features ZC -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="8">-features</object>
         <object class="java.lang.String" name="9">weka.emg.grid.FeatureSet -name SSC -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features SSC -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="10">-features</object>
         <object class="java.lang.String" name="11">weka.emg.grid.FeatureSet -name AAC -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features AAC -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="12">-features</object>
         <object class="java.lang.String" name="13">weka.emg.grid.FeatureSet -name LD -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features LD -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="14">-features</object>
         <object class="java.lang.String" name="15">weka.emg.grid.FeatureSet -name RMS -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features RMS -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="16">-features</object>
         <object class="java.lang.String" name="17">weka.emg.grid.FeatureSet -name DASDV -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features DASDV -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="18">-features</object>
         <object class="java.lang.String" name="19">weka.emg.grid.FeatureSet -name MYOP -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features MYOP -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="20">-features</object>
         <object class="java.lang.String" name="21">weka.emg.grid.FeatureSet -name WA -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features WA -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="22">-features</object>
         <object class="java.lang.String" name="23">weka.emg.grid.FeatureSet -name SSI -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features SSI -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="24">-features</object>
         <object class="java.lang.String" name="25">weka.emg.grid.FeatureSet -name VAR -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features VAR -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="26">-features</object>
         <object class="java.lang.String" name="27">weka.emg.grid.FeatureSet -name MMAV -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features MMAV -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="28">-features</object>
         <object class="java.lang.String" name="29">weka.emg.grid.FeatureSet -name MMAV2 -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features MMAV2 -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="30">-features</object>
         <object class="java.lang.String" name="31">weka.emg.grid.FeatureSet -name EWL -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features EWL -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="32">-features</object>
         <object class="java.lang.String" name="33">weka.emg.grid.FeatureSet -name EMAV -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features EMAV -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="34">-features</object>
         <object class="java.lang.String" name="35">weka.emg.grid.FeatureSet -name EMAV+EWL -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features EMAV,EWL -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="36">-features</object>
         <object class="java.lang.String" name="37">weka.emg.grid.FeatureSet -name EMAV+EWL+MAV+WL -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features EMAV,EWL,MAV,WL -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="38">-features</object>
         <object class="java.lang.String" name="39">weka.emg.grid.FeatureSet -name EMAV+EWL+SSC+ZC -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features EMAV,EWL,SSC,ZC -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="40">-features</object>
         <object class="java.lang.String" name="41">weka.emg.grid.FeatureSet -name EMAV+EWL+MYOP+WA -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features EMAV,EWL,MYOP,WA -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="42">-features</object>
         <object class="java.lang.String" name="43">weka.emg.grid.FeatureSet -name EMAV+EWL+RMS+DASDV -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features EMAV,EWL,RMS,DASDV -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="44">-features</object>
         <object class="java.lang.String" name="45">weka.emg.grid.FeatureSet -name WL+MAV+SSC+ZC -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features WL,MAV,SSC,ZC -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="46">-features</object>
         <object class="java.lang.String" name="47">weka.emg.grid.FeatureSet -name MYOP+WA+SSI -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features MYOP,WA,SSI -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="48">-features</object>
         <object class="java.lang.String" name="49">weka.emg.grid.FeatureSet -name MAV+WL+MYOP+WA -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features MAV,WL,MYOP,WA -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="50">-features</object>
         <object class="java.lang.String" name="51">weka.emg.grid.FeatureSet -name MAV+MMAV+MMAV2 -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features MAV,MMAV,MMAV2 -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="52">-features</object>
         <object class="java.lang.String" name="53">weka.emg.grid.FeatureSet -name AAC+LD+RMS+DASDV -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features AAC,LD,RMS,DASDV -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="54">-features</object>
         <object class="java.lang.String" name="55">weka.emg.grid.FeatureSet -name WL+MAV -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features WL,MAV -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="56">-features</object>
         <object class="java.lang.String" name="57">weka.emg.grid.FeatureSet -name AAC+LD+MYOP+WA -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features AAC,LD,MYOP,WA -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="58">-features</object>
         <object class="java.lang.String" name="59">weka.emg.grid.FeatureSet -name SSI+VAR+MMAV+MMAV2 -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features SSI,VAR,MMAV,MMAV2 -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="60">-features</object>
         <object class="java.lang.String" name="61">weka.emg.grid.FeatureSet -name MYOP+WA -F &quot;weka.filters.emg.WaveletFeatures -wavelet bior3.3 -levels 4 -bands all -features MYOP,WA -threshold 0.01 -keep-ids&quot;</object>
         <object class="java.lang.String" name="62">-classifier</object>
         <object class="java.lang.String" name="63">weka.emg.grid.Learner -name KNN -W weka.classifiers.lazy.IBk -- -K 1 -W 0 -A &quot;weka.core.neighboursearch.DenseNNSearch -A \&quot;weka.core.EuclideanDistance -D -R first-last\&quot;&quot;</object>
         <object class="java.lang.String" name="64">-classifier</object>
         <object class="java.lang.String" name="65">weka.emg.grid.Learner -name LDA -W weka.classifiers.emg.PseudoLinearLDA -- -shrinkage 0</object>
         <object class="java.lang.String" name="66">-classifier</object>
         <object class="java.lang.String" name="67">weka.emg.grid.Learner -name SVM -W weka.classifiers.emg.OneVsAllSvm -- -C 100 -kernel-scale auto</object>
         <object class="java.lang.String" name="68">-classifier</object>
         <object class="java.lang.String" name="69">weka.emg.grid.Learner -name NB -W weka.classifiers.bayes.NaiveBayes -- -K</object>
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
   <object class="java.lang.String" name="notes">Enhanced features (Too, Abdullah and Mohd Saad 2019), set up on simulated recordings</object>
   <object class="weka.experiment.WholeInstancesResultListener" name="resultListener">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-O</object>
         <object class="java.lang.String" name="1">emg-enhanced-features.arff</object>
      </object>
      <object class="java.io.File" name="outputFile">emg-enhanced-features.arff</object>
   </object>
   <object class="boolean" name="advanceDataSetFirst" primitive="yes">true</object>
   <object class="int" name="runLower" primitive="yes">1</object>
   <object class="java.lang.Boolean" name="classFirst">false</object>
</object>
