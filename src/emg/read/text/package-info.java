/**
 * Decodes delimited text into columns. {@code Head} finds the block of numbers, a {@code
 * TextLayout} reads what the lines above it state, and {@code Body} reads the rows.
 */
package emg.read.text;
