package weka.emg;

import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;
import weka.core.TechnicalInformation.Type;

/** The five papers that the package reproduces. */
public enum Paper {
  ENHANCED_FEATURES(
      "Too, Abdullah and Mohd Saad 2019",
      "Jingwei Too and Abdul Rahim Abdullah and Norhashimah Mohd Saad",
      "Classification of Hand Movements based on Discrete Wavelet Transform and Enhanced Feature"
          + " Extraction"),
  SPECTROGRAM_WINDOWS(
      "Too et al. 2019",
      "Jingwei Too and A. R. Abdullah and Norhashimah Mohd Saad and N. Mohd Ali and"
          + " T. N. S. Tengku Zawawi",
      "Classification of Myoelectric Signal using Spectrogram Based Window Selection"),
  WAVELET_FAMILIES(
      "Too et al. 2018",
      "Jingwei Too and A. R. Abdullah and Norhashimah Mohd Saad and N. Mohd Ali and H. Musa",
      "A Detail Study of Wavelet Families for EMG Pattern Recognition"),
  DWT_NETWORKS(
      "Aljebory, Jwmah and Mohammed 2024",
      "Karim M. Aljebory and Yashar M. Jwmah and Thabit S. Mohammed",
      "Classification of EMG Signals: Using DWT Features and ANN Classifier"),
  ANALYSIS_WINDOWS(
      "Ullah et al. 2020",
      "Asad Ullah and Sarwan Ali and Imdadullah Khan and Muhammad Asad Khan and"
          + " Safiullah Faizullah",
      "Effect of Analysis Window and Feature Selection on Classification of Hand Movements Using"
          + " EMG Signal");

  private final String citation;
  private final String authors;
  private final String title;

  Paper(String citation, String authors, String title) {
    this.citation = citation;
    this.authors = authors;
    this.title = title;
  }

  /** Authors and year. */
  public String citation() {
    return citation;
  }

  public TechnicalInformation information() {
    TechnicalInformation information = new TechnicalInformation(Type.MISC);
    information.setValue(Field.AUTHOR, authors);
    information.setValue(Field.YEAR, citation.substring(citation.lastIndexOf(' ') + 1));
    information.setValue(Field.TITLE, title);
    return information;
  }
}
