package emg.transform;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A choice among the bands of a transform with n levels. */
public enum BandSet {
  /** A1 to An, then D1 to Dn. */
  ALL,
  /** D1 to Dn, then An: together they hold the signal once. */
  STANDARD,
  /** D1 to Dn. */
  DETAILS,
  /** P1 to P2ⁿ, of equal widths, which {@link WaveletPackets} gives. */
  PACKETS;

  /** The bands of a {@link Dwt}, which has no packets. */
  public List<Band> of(int levels) {
    Stream<Band> details = IntStream.rangeClosed(1, levels).mapToObj(Band::detail);
    Stream<Band> bands =
        switch (this) {
          case ALL ->
              Stream.concat(
                  IntStream.rangeClosed(1, levels).mapToObj(Band::approximation), details);
          case STANDARD -> Stream.concat(details, Stream.of(Band.approximation(levels)));
          case DETAILS -> details;
          case PACKETS ->
              throw new IllegalArgumentException("A Dwt has no packets. Use WaveletPackets.");
        };
    return bands.toList();
  }
}
