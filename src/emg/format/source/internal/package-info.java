/** What the loader and the import dialog share. It may change in any release. */
package emg.format.source.internal;
