package weka.emg;

import weka.core.OptionHandler;

/**
 * A class whose options are its properties marked with {@link weka.core.OptionMetadata}, handled by
 * {@link Options}.
 *
 * <p>Setters only store: Weka's dialogs call them at every keystroke, with half-typed text. Values
 * are judged in {@link #checkOptions}, once options are set and again before they are used.
 */
public interface Configurable extends OptionHandler {
  /** Throws an {@link emg.EmgException} that names the option and its valid values. */
  default void checkOptions() {}
}
