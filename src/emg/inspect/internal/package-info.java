/** The names under which models of release 1.1.0 hold some classes. */
package emg.inspect.internal;
