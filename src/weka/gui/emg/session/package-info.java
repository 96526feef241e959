/** What the pages share: the open recordings, the chosen pipeline and the running job. */
package weka.gui.emg.session;
