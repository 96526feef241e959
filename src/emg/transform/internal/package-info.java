/** The Fourier transforms and convolutions under the transforms. Not for programs. */
package emg.transform.internal;
