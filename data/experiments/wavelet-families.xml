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
         <object class="java.lang.String" name="1">weka.emg.grid.Protocol -name paper -group none -folds 10 -per-subject -seed 1</object>
         <object class="java.lang.String" name="2">-protocol</object>
         <object class="java.lang.String" name="3">weka.emg.grid.Protocol -name by-repetition -group repetition -folds 0 -per-subject -seed 1</object>
         <object class="java.lang.String" name="4">-features</object>
         <object class="java.lang.String" name="5">weka.emg.grid.FeatureSet -name &quot;dwt haar 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet haar -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="6">-features</object>
         <object class="java.lang.String" name="7">weka.emg.grid.FeatureSet -name &quot;dwt haar 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet haar -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="8">-features</object>
         <object class="java.lang.String" name="9">weka.emg.grid.FeatureSet -name &quot;dwt haar 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet haar -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="10">-features</object>
         <object class="java.lang.String" name="11">weka.emg.grid.FeatureSet -name &quot;dwt haar 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet haar -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="12">-features</object>
         <object class="java.lang.String" name="13">weka.emg.grid.FeatureSet -name &quot;dwt haar 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet haar -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="14">-features</object>
         <object class="java.lang.String" name="15">weka.emg.grid.FeatureSet -name &quot;dwt haar 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet haar -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="16">-features</object>
         <object class="java.lang.String" name="17">weka.emg.grid.FeatureSet -name &quot;dwt db2 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db2 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="18">-features</object>
         <object class="java.lang.String" name="19">weka.emg.grid.FeatureSet -name &quot;dwt db2 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db2 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="20">-features</object>
         <object class="java.lang.String" name="21">weka.emg.grid.FeatureSet -name &quot;dwt db2 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db2 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="22">-features</object>
         <object class="java.lang.String" name="23">weka.emg.grid.FeatureSet -name &quot;dwt db2 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db2 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="24">-features</object>
         <object class="java.lang.String" name="25">weka.emg.grid.FeatureSet -name &quot;dwt db2 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db2 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="26">-features</object>
         <object class="java.lang.String" name="27">weka.emg.grid.FeatureSet -name &quot;dwt db2 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db2 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="28">-features</object>
         <object class="java.lang.String" name="29">weka.emg.grid.FeatureSet -name &quot;dwt db4 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db4 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="30">-features</object>
         <object class="java.lang.String" name="31">weka.emg.grid.FeatureSet -name &quot;dwt db4 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db4 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="32">-features</object>
         <object class="java.lang.String" name="33">weka.emg.grid.FeatureSet -name &quot;dwt db4 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db4 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="34">-features</object>
         <object class="java.lang.String" name="35">weka.emg.grid.FeatureSet -name &quot;dwt db4 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db4 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="36">-features</object>
         <object class="java.lang.String" name="37">weka.emg.grid.FeatureSet -name &quot;dwt db4 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db4 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="38">-features</object>
         <object class="java.lang.String" name="39">weka.emg.grid.FeatureSet -name &quot;dwt db4 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db4 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="40">-features</object>
         <object class="java.lang.String" name="41">weka.emg.grid.FeatureSet -name &quot;dwt db6 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db6 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="42">-features</object>
         <object class="java.lang.String" name="43">weka.emg.grid.FeatureSet -name &quot;dwt db6 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db6 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="44">-features</object>
         <object class="java.lang.String" name="45">weka.emg.grid.FeatureSet -name &quot;dwt db6 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db6 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="46">-features</object>
         <object class="java.lang.String" name="47">weka.emg.grid.FeatureSet -name &quot;dwt db6 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db6 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="48">-features</object>
         <object class="java.lang.String" name="49">weka.emg.grid.FeatureSet -name &quot;dwt db6 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db6 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="50">-features</object>
         <object class="java.lang.String" name="51">weka.emg.grid.FeatureSet -name &quot;dwt db6 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db6 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="52">-features</object>
         <object class="java.lang.String" name="53">weka.emg.grid.FeatureSet -name &quot;dwt db8 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db8 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="54">-features</object>
         <object class="java.lang.String" name="55">weka.emg.grid.FeatureSet -name &quot;dwt db8 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db8 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="56">-features</object>
         <object class="java.lang.String" name="57">weka.emg.grid.FeatureSet -name &quot;dwt db8 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db8 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="58">-features</object>
         <object class="java.lang.String" name="59">weka.emg.grid.FeatureSet -name &quot;dwt db8 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db8 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="60">-features</object>
         <object class="java.lang.String" name="61">weka.emg.grid.FeatureSet -name &quot;dwt db8 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db8 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="62">-features</object>
         <object class="java.lang.String" name="63">weka.emg.grid.FeatureSet -name &quot;dwt db8 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db8 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="64">-features</object>
         <object class="java.lang.String" name="65">weka.emg.grid.FeatureSet -name &quot;dwt db10 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db10 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="66">-features</object>
         <object class="java.lang.String" name="67">weka.emg.grid.FeatureSet -name &quot;dwt db10 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db10 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="68">-features</object>
         <object class="java.lang.String" name="69">weka.emg.grid.FeatureSet -name &quot;dwt db10 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db10 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="70">-features</object>
         <object class="java.lang.String" name="71">weka.emg.grid.FeatureSet -name &quot;dwt db10 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db10 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="72">-features</object>
         <object class="java.lang.String" name="73">weka.emg.grid.FeatureSet -name &quot;dwt db10 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db10 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="74">-features</object>
         <object class="java.lang.String" name="75">weka.emg.grid.FeatureSet -name &quot;dwt db10 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet db10 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="76">-features</object>
         <object class="java.lang.String" name="77">weka.emg.grid.FeatureSet -name &quot;dwt sym2 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym2 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="78">-features</object>
         <object class="java.lang.String" name="79">weka.emg.grid.FeatureSet -name &quot;dwt sym2 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym2 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="80">-features</object>
         <object class="java.lang.String" name="81">weka.emg.grid.FeatureSet -name &quot;dwt sym2 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym2 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="82">-features</object>
         <object class="java.lang.String" name="83">weka.emg.grid.FeatureSet -name &quot;dwt sym2 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym2 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="84">-features</object>
         <object class="java.lang.String" name="85">weka.emg.grid.FeatureSet -name &quot;dwt sym2 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym2 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="86">-features</object>
         <object class="java.lang.String" name="87">weka.emg.grid.FeatureSet -name &quot;dwt sym2 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym2 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="88">-features</object>
         <object class="java.lang.String" name="89">weka.emg.grid.FeatureSet -name &quot;dwt sym4 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym4 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="90">-features</object>
         <object class="java.lang.String" name="91">weka.emg.grid.FeatureSet -name &quot;dwt sym4 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym4 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="92">-features</object>
         <object class="java.lang.String" name="93">weka.emg.grid.FeatureSet -name &quot;dwt sym4 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym4 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="94">-features</object>
         <object class="java.lang.String" name="95">weka.emg.grid.FeatureSet -name &quot;dwt sym4 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym4 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="96">-features</object>
         <object class="java.lang.String" name="97">weka.emg.grid.FeatureSet -name &quot;dwt sym4 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym4 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="98">-features</object>
         <object class="java.lang.String" name="99">weka.emg.grid.FeatureSet -name &quot;dwt sym4 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym4 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="100">-features</object>
         <object class="java.lang.String" name="101">weka.emg.grid.FeatureSet -name &quot;dwt sym6 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym6 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="102">-features</object>
         <object class="java.lang.String" name="103">weka.emg.grid.FeatureSet -name &quot;dwt sym6 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym6 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="104">-features</object>
         <object class="java.lang.String" name="105">weka.emg.grid.FeatureSet -name &quot;dwt sym6 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym6 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="106">-features</object>
         <object class="java.lang.String" name="107">weka.emg.grid.FeatureSet -name &quot;dwt sym6 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym6 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="108">-features</object>
         <object class="java.lang.String" name="109">weka.emg.grid.FeatureSet -name &quot;dwt sym6 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym6 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="110">-features</object>
         <object class="java.lang.String" name="111">weka.emg.grid.FeatureSet -name &quot;dwt sym6 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym6 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="112">-features</object>
         <object class="java.lang.String" name="113">weka.emg.grid.FeatureSet -name &quot;dwt sym8 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym8 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="114">-features</object>
         <object class="java.lang.String" name="115">weka.emg.grid.FeatureSet -name &quot;dwt sym8 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym8 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="116">-features</object>
         <object class="java.lang.String" name="117">weka.emg.grid.FeatureSet -name &quot;dwt sym8 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym8 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="118">-features</object>
         <object class="java.lang.String" name="119">weka.emg.grid.FeatureSet -name &quot;dwt sym8 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym8 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="120">-features</object>
         <object class="java.lang.String" name="121">weka.emg.grid.FeatureSet -name &quot;dwt sym8 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym8 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="122">-features</object>
         <object class="java.lang.String" name="123">weka.emg.grid.FeatureSet -name &quot;dwt sym8 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet sym8 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="124">-features</object>
         <object class="java.lang.String" name="125">weka.emg.grid.FeatureSet -name &quot;dwt coif2 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif2 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="126">-features</object>
         <object class="java.lang.String" name="127">weka.emg.grid.FeatureSet -name &quot;dwt coif2 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif2 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="128">-features</object>
         <object class="java.lang.String" name="129">weka.emg.grid.FeatureSet -name &quot;dwt coif2 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif2 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="130">-features</object>
         <object class="java.lang.String" name="131">weka.emg.grid.FeatureSet -name &quot;dwt coif2 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif2 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="132">-features</object>
         <object class="java.lang.String" name="133">weka.emg.grid.FeatureSet -name &quot;dwt coif2 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif2 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="134">-features</object>
         <object class="java.lang.String" name="135">weka.emg.grid.FeatureSet -name &quot;dwt coif2 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif2 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="136">-features</object>
         <object class="java.lang.String" name="137">weka.emg.grid.FeatureSet -name &quot;dwt coif3 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif3 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="138">-features</object>
         <object class="java.lang.String" name="139">weka.emg.grid.FeatureSet -name &quot;dwt coif3 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif3 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="140">-features</object>
         <object class="java.lang.String" name="141">weka.emg.grid.FeatureSet -name &quot;dwt coif3 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif3 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="142">-features</object>
         <object class="java.lang.String" name="143">weka.emg.grid.FeatureSet -name &quot;dwt coif3 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif3 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="144">-features</object>
         <object class="java.lang.String" name="145">weka.emg.grid.FeatureSet -name &quot;dwt coif3 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif3 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="146">-features</object>
         <object class="java.lang.String" name="147">weka.emg.grid.FeatureSet -name &quot;dwt coif3 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif3 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="148">-features</object>
         <object class="java.lang.String" name="149">weka.emg.grid.FeatureSet -name &quot;dwt coif4 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif4 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="150">-features</object>
         <object class="java.lang.String" name="151">weka.emg.grid.FeatureSet -name &quot;dwt coif4 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif4 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="152">-features</object>
         <object class="java.lang.String" name="153">weka.emg.grid.FeatureSet -name &quot;dwt coif4 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif4 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="154">-features</object>
         <object class="java.lang.String" name="155">weka.emg.grid.FeatureSet -name &quot;dwt coif4 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif4 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="156">-features</object>
         <object class="java.lang.String" name="157">weka.emg.grid.FeatureSet -name &quot;dwt coif4 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif4 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="158">-features</object>
         <object class="java.lang.String" name="159">weka.emg.grid.FeatureSet -name &quot;dwt coif4 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif4 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="160">-features</object>
         <object class="java.lang.String" name="161">weka.emg.grid.FeatureSet -name &quot;dwt coif5 2 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif5 -levels 2 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="162">-features</object>
         <object class="java.lang.String" name="163">weka.emg.grid.FeatureSet -name &quot;dwt coif5 2 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif5 -levels 2 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="164">-features</object>
         <object class="java.lang.String" name="165">weka.emg.grid.FeatureSet -name &quot;dwt coif5 4 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif5 -levels 4 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="166">-features</object>
         <object class="java.lang.String" name="167">weka.emg.grid.FeatureSet -name &quot;dwt coif5 4 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif5 -levels 4 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="168">-features</object>
         <object class="java.lang.String" name="169">weka.emg.grid.FeatureSet -name &quot;dwt coif5 6 WL&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif5 -levels 6 -bands all -reconstruct -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="170">-features</object>
         <object class="java.lang.String" name="171">weka.emg.grid.FeatureSet -name &quot;dwt coif5 6 MAV&quot; -F &quot;weka.filters.emg.WaveletFeatures -wavelet coif5 -levels 6 -bands all -reconstruct -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="172">-features</object>
         <object class="java.lang.String" name="173">weka.emg.grid.FeatureSet -name &quot;cwt haar 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet haar -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="174">-features</object>
         <object class="java.lang.String" name="175">weka.emg.grid.FeatureSet -name &quot;cwt haar 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet haar -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="176">-features</object>
         <object class="java.lang.String" name="177">weka.emg.grid.FeatureSet -name &quot;cwt haar 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet haar -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="178">-features</object>
         <object class="java.lang.String" name="179">weka.emg.grid.FeatureSet -name &quot;cwt haar 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet haar -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="180">-features</object>
         <object class="java.lang.String" name="181">weka.emg.grid.FeatureSet -name &quot;cwt haar 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet haar -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="182">-features</object>
         <object class="java.lang.String" name="183">weka.emg.grid.FeatureSet -name &quot;cwt haar 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet haar -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="184">-features</object>
         <object class="java.lang.String" name="185">weka.emg.grid.FeatureSet -name &quot;cwt db2 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db2 -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="186">-features</object>
         <object class="java.lang.String" name="187">weka.emg.grid.FeatureSet -name &quot;cwt db2 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db2 -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="188">-features</object>
         <object class="java.lang.String" name="189">weka.emg.grid.FeatureSet -name &quot;cwt db2 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db2 -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="190">-features</object>
         <object class="java.lang.String" name="191">weka.emg.grid.FeatureSet -name &quot;cwt db2 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db2 -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="192">-features</object>
         <object class="java.lang.String" name="193">weka.emg.grid.FeatureSet -name &quot;cwt db2 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db2 -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="194">-features</object>
         <object class="java.lang.String" name="195">weka.emg.grid.FeatureSet -name &quot;cwt db2 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db2 -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="196">-features</object>
         <object class="java.lang.String" name="197">weka.emg.grid.FeatureSet -name &quot;cwt db4 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db4 -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="198">-features</object>
         <object class="java.lang.String" name="199">weka.emg.grid.FeatureSet -name &quot;cwt db4 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db4 -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="200">-features</object>
         <object class="java.lang.String" name="201">weka.emg.grid.FeatureSet -name &quot;cwt db4 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db4 -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="202">-features</object>
         <object class="java.lang.String" name="203">weka.emg.grid.FeatureSet -name &quot;cwt db4 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db4 -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="204">-features</object>
         <object class="java.lang.String" name="205">weka.emg.grid.FeatureSet -name &quot;cwt db4 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db4 -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="206">-features</object>
         <object class="java.lang.String" name="207">weka.emg.grid.FeatureSet -name &quot;cwt db4 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db4 -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="208">-features</object>
         <object class="java.lang.String" name="209">weka.emg.grid.FeatureSet -name &quot;cwt db6 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db6 -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="210">-features</object>
         <object class="java.lang.String" name="211">weka.emg.grid.FeatureSet -name &quot;cwt db6 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db6 -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="212">-features</object>
         <object class="java.lang.String" name="213">weka.emg.grid.FeatureSet -name &quot;cwt db6 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db6 -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="214">-features</object>
         <object class="java.lang.String" name="215">weka.emg.grid.FeatureSet -name &quot;cwt db6 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db6 -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="216">-features</object>
         <object class="java.lang.String" name="217">weka.emg.grid.FeatureSet -name &quot;cwt db6 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db6 -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="218">-features</object>
         <object class="java.lang.String" name="219">weka.emg.grid.FeatureSet -name &quot;cwt db6 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet db6 -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="220">-features</object>
         <object class="java.lang.String" name="221">weka.emg.grid.FeatureSet -name &quot;cwt sym2 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym2 -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="222">-features</object>
         <object class="java.lang.String" name="223">weka.emg.grid.FeatureSet -name &quot;cwt sym2 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym2 -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="224">-features</object>
         <object class="java.lang.String" name="225">weka.emg.grid.FeatureSet -name &quot;cwt sym2 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym2 -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="226">-features</object>
         <object class="java.lang.String" name="227">weka.emg.grid.FeatureSet -name &quot;cwt sym2 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym2 -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="228">-features</object>
         <object class="java.lang.String" name="229">weka.emg.grid.FeatureSet -name &quot;cwt sym2 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym2 -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="230">-features</object>
         <object class="java.lang.String" name="231">weka.emg.grid.FeatureSet -name &quot;cwt sym2 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym2 -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="232">-features</object>
         <object class="java.lang.String" name="233">weka.emg.grid.FeatureSet -name &quot;cwt sym4 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym4 -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="234">-features</object>
         <object class="java.lang.String" name="235">weka.emg.grid.FeatureSet -name &quot;cwt sym4 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym4 -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="236">-features</object>
         <object class="java.lang.String" name="237">weka.emg.grid.FeatureSet -name &quot;cwt sym4 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym4 -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="238">-features</object>
         <object class="java.lang.String" name="239">weka.emg.grid.FeatureSet -name &quot;cwt sym4 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym4 -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="240">-features</object>
         <object class="java.lang.String" name="241">weka.emg.grid.FeatureSet -name &quot;cwt sym4 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym4 -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="242">-features</object>
         <object class="java.lang.String" name="243">weka.emg.grid.FeatureSet -name &quot;cwt sym4 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym4 -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="244">-features</object>
         <object class="java.lang.String" name="245">weka.emg.grid.FeatureSet -name &quot;cwt sym6 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym6 -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="246">-features</object>
         <object class="java.lang.String" name="247">weka.emg.grid.FeatureSet -name &quot;cwt sym6 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym6 -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="248">-features</object>
         <object class="java.lang.String" name="249">weka.emg.grid.FeatureSet -name &quot;cwt sym6 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym6 -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="250">-features</object>
         <object class="java.lang.String" name="251">weka.emg.grid.FeatureSet -name &quot;cwt sym6 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym6 -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="252">-features</object>
         <object class="java.lang.String" name="253">weka.emg.grid.FeatureSet -name &quot;cwt sym6 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym6 -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="254">-features</object>
         <object class="java.lang.String" name="255">weka.emg.grid.FeatureSet -name &quot;cwt sym6 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet sym6 -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="256">-features</object>
         <object class="java.lang.String" name="257">weka.emg.grid.FeatureSet -name &quot;cwt morl 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet morl -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="258">-features</object>
         <object class="java.lang.String" name="259">weka.emg.grid.FeatureSet -name &quot;cwt morl 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet morl -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="260">-features</object>
         <object class="java.lang.String" name="261">weka.emg.grid.FeatureSet -name &quot;cwt morl 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet morl -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="262">-features</object>
         <object class="java.lang.String" name="263">weka.emg.grid.FeatureSet -name &quot;cwt morl 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet morl -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="264">-features</object>
         <object class="java.lang.String" name="265">weka.emg.grid.FeatureSet -name &quot;cwt morl 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet morl -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="266">-features</object>
         <object class="java.lang.String" name="267">weka.emg.grid.FeatureSet -name &quot;cwt morl 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet morl -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="268">-features</object>
         <object class="java.lang.String" name="269">weka.emg.grid.FeatureSet -name &quot;cwt meyr 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet meyr -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="270">-features</object>
         <object class="java.lang.String" name="271">weka.emg.grid.FeatureSet -name &quot;cwt meyr 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet meyr -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="272">-features</object>
         <object class="java.lang.String" name="273">weka.emg.grid.FeatureSet -name &quot;cwt meyr 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet meyr -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="274">-features</object>
         <object class="java.lang.String" name="275">weka.emg.grid.FeatureSet -name &quot;cwt meyr 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet meyr -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="276">-features</object>
         <object class="java.lang.String" name="277">weka.emg.grid.FeatureSet -name &quot;cwt meyr 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet meyr -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="278">-features</object>
         <object class="java.lang.String" name="279">weka.emg.grid.FeatureSet -name &quot;cwt meyr 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet meyr -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="280">-features</object>
         <object class="java.lang.String" name="281">weka.emg.grid.FeatureSet -name &quot;cwt mexh 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet mexh -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="282">-features</object>
         <object class="java.lang.String" name="283">weka.emg.grid.FeatureSet -name &quot;cwt mexh 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet mexh -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="284">-features</object>
         <object class="java.lang.String" name="285">weka.emg.grid.FeatureSet -name &quot;cwt mexh 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet mexh -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="286">-features</object>
         <object class="java.lang.String" name="287">weka.emg.grid.FeatureSet -name &quot;cwt mexh 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet mexh -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="288">-features</object>
         <object class="java.lang.String" name="289">weka.emg.grid.FeatureSet -name &quot;cwt mexh 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet mexh -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="290">-features</object>
         <object class="java.lang.String" name="291">weka.emg.grid.FeatureSet -name &quot;cwt mexh 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet mexh -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="292">-features</object>
         <object class="java.lang.String" name="293">weka.emg.grid.FeatureSet -name &quot;cwt gaus2 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus2 -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="294">-features</object>
         <object class="java.lang.String" name="295">weka.emg.grid.FeatureSet -name &quot;cwt gaus2 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus2 -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="296">-features</object>
         <object class="java.lang.String" name="297">weka.emg.grid.FeatureSet -name &quot;cwt gaus2 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus2 -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="298">-features</object>
         <object class="java.lang.String" name="299">weka.emg.grid.FeatureSet -name &quot;cwt gaus2 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus2 -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="300">-features</object>
         <object class="java.lang.String" name="301">weka.emg.grid.FeatureSet -name &quot;cwt gaus2 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus2 -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="302">-features</object>
         <object class="java.lang.String" name="303">weka.emg.grid.FeatureSet -name &quot;cwt gaus2 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus2 -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="304">-features</object>
         <object class="java.lang.String" name="305">weka.emg.grid.FeatureSet -name &quot;cwt gaus4 8 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus4 -scales 1-8 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="306">-features</object>
         <object class="java.lang.String" name="307">weka.emg.grid.FeatureSet -name &quot;cwt gaus4 8 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus4 -scales 1-8 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="308">-features</object>
         <object class="java.lang.String" name="309">weka.emg.grid.FeatureSet -name &quot;cwt gaus4 16 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus4 -scales 1-16 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="310">-features</object>
         <object class="java.lang.String" name="311">weka.emg.grid.FeatureSet -name &quot;cwt gaus4 16 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus4 -scales 1-16 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="312">-features</object>
         <object class="java.lang.String" name="313">weka.emg.grid.FeatureSet -name &quot;cwt gaus4 32 WL&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus4 -scales 1-32 -features WL -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="314">-features</object>
         <object class="java.lang.String" name="315">weka.emg.grid.FeatureSet -name &quot;cwt gaus4 32 MAV&quot; -F &quot;weka.filters.emg.CwtFeatures -wavelet gaus4 -scales 1-32 -features MAV -threshold 0.01 -window 250ms -step 125ms -keep-ids&quot;</object>
         <object class="java.lang.String" name="316">-classifier</object>
         <object class="java.lang.String" name="317">weka.emg.grid.Learner -name SVM -W weka.classifiers.emg.OneVsAllSvm -- -C 100 -kernel-scale auto -standardize</object>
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
   <object class="java.lang.String" name="notes">Wavelet families (Too et al. 2018), set up on simulated recordings</object>
   <object class="weka.experiment.WholeInstancesResultListener" name="resultListener">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-O</object>
         <object class="java.lang.String" name="1">emg-wavelet-families.arff</object>
      </object>
      <object class="java.io.File" name="outputFile">emg-wavelet-families.arff</object>
   </object>
   <object class="boolean" name="advanceDataSetFirst" primitive="yes">true</object>
   <object class="int" name="runLower" primitive="yes">1</object>
   <object class="java.lang.Boolean" name="classFirst">false</object>
</object>
