/**
 * Helpers that the other packages share. They are not for programs, and may change in any release.
 */
package emg.internal;
