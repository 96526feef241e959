package emg.transform.fourier;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Makes JTransforms' plans. */
public final class FftPlans {
  static {
    // Long transforms would otherwise start threads of their own, which ignore -threads.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private FftPlans() {}

  /** A plan that runs on the calling thread. */
  public static DoubleFFT_1D of(int length) {
    return new DoubleFFT_1D(length);
  }
}
