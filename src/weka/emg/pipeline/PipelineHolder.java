package weka.emg.pipeline;

/** A classifier of trials that has a whole pipeline inside it. */
public interface PipelineHolder {
  /** Its settings, untrained. */
  Pipeline pipeline();
}
