/** The Fourier transforms under the spectrogram and the long wavelet filters. */
package emg.transform.fourier;
