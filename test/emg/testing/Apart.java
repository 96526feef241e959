package emg.testing;

/**
 * Marks a test class that mostly waits for other processes, and shares neither the display nor any
 * static state. It may run beside the others.
 */
public interface Apart {}
