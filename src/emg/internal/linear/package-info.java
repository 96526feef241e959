/** Sums, products, eigenvalues and singular values, on arrays of rows. Not for programs. */
package emg.internal.linear;
