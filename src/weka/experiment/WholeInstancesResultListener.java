package weka.experiment;

import emg.Text;
import emg.Warnings;
import emg.io.Significant;
import emg.io.WholeFile;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import weka.core.Instance;
import weka.core.Utils;

/**
 * Writes an experiment's results as an ARFF file that opens again. Weka's own listener takes no
 * notice of a full disk, uses the locale's digits, and turns letters that the charset lacks into
 * question marks, which merges subjects.
 */
public class WholeInstancesResultListener extends InstancesResultListener {
  private static final long serialVersionUID = 1L;
  private static final File STANDARD_OUTPUT = new File("-");

  @Override
  public String globalInfo() {
    return "Writes the results as an ARFF file, whole or not at all, in a form that Weka can open"
        + " again under any locale and charset.";
  }

  /**
   * Weka's gives only the file's name, so the Experimenter's copy would write in the working
   * folder.
   */
  @Override
  public String[] getOptions() {
    return new String[] {"-O", getOutputFile().getPath()};
  }

  @Override
  public void preProcess(ResultProducer producer) throws Exception {
    begin();
    File file = m_OutputFile;
    m_OutputFile = STANDARD_OUTPUT;
    try {
      super.preProcess(producer);
    } finally {
      m_OutputFile = file;
    }
  }

  @Override
  public void postProcess(ResultProducer producer) throws Exception {
    StringWriter text = new StringWriter();
    m_Out = new PrintWriter(text);
    List<Instance> rows = m_Instances;
    m_Instances = new ArrayList<>();
    super.postProcess(producer);
    for (Instance row : rows) {
      text.append(line(row)).append(System.lineSeparator());
    }
    store(encoded(text.toString()));
  }

  /** Removes an earlier run's file, and fails now if the new one could not be written. */
  protected void begin() {
    if (hasFile()) {
      WholeFile.clear(m_OutputFile.toPath());
    }
  }

  /** Takes the whole file, in the charset that Weka reads ARFF in. */
  protected void store(byte[] arff) {
    if (hasFile()) {
      WholeFile.write(m_OutputFile.toPath(), arff);
    } else {
      System.out.writeBytes(arff);
      System.out.flush();
    }
  }

  private boolean hasFile() {
    return m_OutputFile != null && !m_OutputFile.getName().equals(STANDARD_OUTPUT.getName());
  }

  private String line(Instance row) {
    StringJoiner line = new StringJoiner(",");
    for (int j = 0; j < row.numAttributes(); j++) {
      if (row.isMissing(j)) {
        line.add("?");
      } else if (m_NominalStrings[j] != null) {
        line.add(Utils.quote(m_NominalStrings[j].get((int) row.value(j))));
      } else {
        line.add(number(row.value(j)));
      }
    }
    return line.toString();
  }

  private static String number(double value) {
    StringBuilder text = new StringBuilder();
    Significant.append(value, Significant.USUAL_PLACES, text);
    return "-0".contentEquals(text) ? "0" : text.toString();
  }

  private static byte[] encoded(String text) {
    Charset charset = Charset.defaultCharset();
    CharsetEncoder encoder = charset.newEncoder();
    if (encoder.canEncode(text)) {
      return text.getBytes(charset);
    }
    Warnings.warn(
        "Weka reads ARFF files in "
            + charset
            + " here, which lacks some letters of the subjects' or data's names. The results' ARFF"
            + " file has their codes, such as <U+0416>. To keep the letters, start Java with"
            + " -Dfile.encoding=UTF-8, or set fileEncoding=UTF-8 in RunWeka.ini.");
    return text.codePoints()
        .mapToObj(
            letter ->
                encoder.canEncode(Character.toString(letter))
                    ? Character.toString(letter)
                    : Text.format("<U+%04X>", letter))
        .collect(Collectors.joining())
        .getBytes(charset);
  }
}
