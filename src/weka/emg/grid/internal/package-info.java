/** Further runs that help to judge the results of a grid. */
package weka.emg.grid.internal;
