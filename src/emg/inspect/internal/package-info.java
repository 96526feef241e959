/** Quick checks of many trials: copies, levels and offsets. */
package emg.inspect.internal;
