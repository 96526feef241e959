/** What the loader and the import dialog share. It may change in any release. */
package weka.core.converters.internal;
