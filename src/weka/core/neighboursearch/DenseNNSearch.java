package weka.core.neighboursearch;

import emg.learn.NeighbourIndex;
import emg.learn.Neighbours;
import emg.learn.Neighbours.Neighbour;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.NormalizableDistance;
import weka.core.Range;

/**
 * Finds the neighbours that {@link LinearNNSearch} finds, much faster on large feature tables.
 *
 * <p>An index on the complete numeric attributes rules most rows out. Other attributes can only add
 * to a distance, and Weka's own distance function measures the rows that remain.
 */
public class DenseNNSearch extends LinearNNSearch {
  private static final long serialVersionUID = 1L;

  /**
   * An index costs as much as some dozens of plain searches, so it is built only once the rows have
   * stayed the same for this many. A classifier that learns between predictions never pays for one.
   */
  static final int PLAIN_SEARCHES = 8;

  /** On fewer rows than this, an index costs as much as hundreds of plain searches. */
  private static final int FEW_ROWS = 256;

  static final int PLAIN_SEARCHES_OF_FEW_ROWS = 256;

  private transient NeighbourIndex index;
  private transient int[] indexed;
  private transient int rowsSearched;
  private transient int searches;

  @Override
  public String globalInfo() {
    return "Finds the same neighbours as LinearNNSearch, ties included, and is much faster on large"
        + " tables of numeric features. With another distance than EuclideanDistance, with"
        + " skipIdentical or with measurePerformance, it searches as LinearNNSearch does.";
  }

  @Override
  public void setInstances(Instances rows) throws Exception {
    super.setInstances(rows);
    forgetIndex();
  }

  @Override
  public void setDistanceFunction(DistanceFunction function) throws Exception {
    super.setDistanceFunction(function);
    forgetIndex();
  }

  @Override
  public Instances kNearestNeighbours(Instance target, int count) throws Exception {
    if (rowsSearched != m_Instances.size()) {
      forgetIndex();
      rowsSearched = m_Instances.size();
    }
    Neighbours found = new Neighbours(count);
    if (count < 1 || !hasIndex() || !search(target, found)) {
      return super.kNearestNeighbours(target, count);
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedException();
    }
    List<Neighbour> nearest = found.list();
    Instances neighbours = new Instances(m_Instances, nearest.size());
    nearest.forEach(neighbour -> neighbours.add(m_Instances.get(neighbour.row())));
    m_Distances = nearest.stream().mapToDouble(Neighbour::square).toArray();
    m_DistanceFunction.postProcessDistances(m_Distances);
    return neighbours;
  }

  private void forgetIndex() {
    index = null;
    searches = 0;
  }

  private boolean hasIndex() throws Exception {
    if (m_DistanceFunction.getClass() != EuclideanDistance.class
        || m_SkipIdentical
        || m_Stats != null) {
      return false;
    }
    int plain = m_Instances.size() < FEW_ROWS ? PLAIN_SEARCHES_OF_FEW_ROWS : PLAIN_SEARCHES;
    if (searches <= plain && ++searches > plain && !m_Instances.isEmpty()) {
      buildIndex();
    }
    return index != null;
  }

  private void buildIndex() throws Exception {
    boolean[] hasGaps = new boolean[m_Instances.numAttributes()];
    for (Instance row : m_Instances) {
      for (int j = 0; j < hasGaps.length; j++) {
        if (Double.isInfinite(row.value(j))) {
          return;
        }
        hasGaps[j] |= row.isMissing(j);
      }
    }
    Range chosen = new Range(m_DistanceFunction.getAttributeIndices());
    chosen.setInvert(m_DistanceFunction.getInvertSelection());
    chosen.setUpper(hasGaps.length - 1);
    indexed =
        IntStream.range(0, hasGaps.length)
            .filter(j -> j != m_Instances.classIndex() && chosen.isInRange(j) && !hasGaps[j])
            .filter(j -> m_Instances.attribute(j).type() == Attribute.NUMERIC)
            .toArray();
    if (indexed.length > 0) {
      double[][] rows = m_Instances.stream().map(this::point).toArray(double[][]::new);
      index = new NeighbourIndex(rows, scales());
    }
  }

  private boolean search(Instance target, Neighbours found) throws Exception {
    return index.search(
        point(target),
        scales(),
        found,
        i -> {
          // IBk's cross-validation asks for the neighbours of a training row, other than itself.
          if (m_Instances.get(i) != target) {
            found.offer(
                i, m_DistanceFunction.distance(target, m_Instances.get(i), found.limit(), null));
          }
        });
  }

  private double[] point(Instance row) {
    double[] point = new double[indexed.length];
    Arrays.setAll(point, k -> row.value(indexed[k]));
    return point;
  }

  /** What the distance function multiplies each difference by. IBk's test rows widen the ranges. */
  private double[] scales() throws Exception {
    EuclideanDistance distance = (EuclideanDistance) m_DistanceFunction;
    double[][] ranges = distance.getRanges();
    double[] scales = new double[indexed.length];
    for (int k = 0; k < scales.length; k++) {
      double width =
          distance.getDontNormalize() ? 1 : ranges[indexed[k]][NormalizableDistance.R_WIDTH];
      scales[k] = width == 0 ? 0 : 1 / width;
    }
    return scales;
  }
}
