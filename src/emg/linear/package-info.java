/** Sums, products, eigenvalues and singular values, on arrays of rows. */
package emg.linear;
