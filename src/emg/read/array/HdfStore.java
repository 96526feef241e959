package emg.read.array;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.io.Limits;
import emg.read.InputFile;
import emg.read.NumberType;
import emg.read.Variable;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An open HDF5 file, read by jHDF. A subclass says what its groups and data sets stand for. */
public abstract class HdfStore extends VariableTree {
  private LocalFile file;
  private HdfChannel channel;
  private long userBlock;

  @FunctionalInterface
  private interface Work {
    void run() throws IOException;
  }

  /** Adds the file's variables. */
  protected abstract void list(HdfFile root) throws IOException;

  /** Opens the file and lists it. The caller closes the store, unless this throws. */
  public final HdfStore open(InputFile input) throws IOException {
    file = LocalFile.of(input);
    try {
      channel = new HdfChannel(Files.newByteChannel(file.path()));
      guarded(
          () -> {
            HdfFile root = new HdfFile(channel, URI.create("hdf5"));
            userBlock = root.getUserBlockSize();
            if (root.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > input.size()) {
              throw new EOFException();
            }
            list(root);
          });
      return this;
    } catch (OutOfMemoryError e) {
      close();
      throw damaged("its list of variables claims more memory than there is");
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public final void read(Map<Variable, Sink> wanted) throws IOException {
    guarded(() -> super.read(wanted));
  }

  @Override
  public final void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
    file.close();
  }

  /** A group's members in the natural order of their names, without links, which can lead out. */
  protected static List<Node> members(Group group) {
    return group.getChildren().values().stream()
        .filter(node -> !node.isLink())
        .sorted(Comparator.comparing(Node::getName, Text.NATURAL_ORDER))
        .toList();
  }

  /** The type of real numbers, which those of an enumeration are too. */
  protected static Optional<NumberType> numberType(DataType type) {
    if (type instanceof EnumDataType names) {
      return numberType(names.getBaseType());
    } else if (type instanceof FixedPoint whole) {
      return NumberType.of(whole.isSigned() ? 'i' : 'u', type.getSize());
    }
    return type instanceof FloatingPoint ? NumberType.of('f', type.getSize()) : Optional.empty();
  }

  /** Adds a data set of real numbers. A single one is read at once. */
  protected final void addNumbers(Variable variable, Dataset dataset) throws IOException {
    if (variable.size() > 0 && !isStored(dataset)) {
      add(Variable.other(variable.path(), variable.type() + ", not stored", variable.shape()));
    } else if (variable.size() == 1) {
      add(variable, numbers(dataset));
    } else {
      add(variable, sink -> send(dataset, sink));
    }
  }

  /** Whether the file can hold the data that a data set claims to have. */
  protected final boolean isStored(Dataset dataset) throws IOException {
    double bytes = product(dataset.getDimensions()) * dataset.getDataType().getSize();
    double room = channel.size();
    if (dataset instanceof ChunkedDataset chunked) {
      double chunk = product(chunked.getChunkDimensions());
      return Math.max(bytes, chunk) <= room * Limits.EXPANSION && !dataset.isEmpty();
    }
    return bytes <= room && !dataset.isEmpty();
  }

  /** All the numbers of a small data set that is stored. */
  protected final double[] numbers(Dataset dataset) throws IOException {
    double[] all = new double[(int) product(dataset.getDimensions())];
    send(dataset, (at, values, count) -> System.arraycopy(values, 0, all, (int) at, count));
    return all;
  }

  private void send(Dataset dataset, Sink sink) throws IOException {
    DataType stored = dataset.getDataType();
    NumberType type = numberType(stored).orElseThrow();
    DataType base = stored instanceof EnumDataType names ? names.getBaseType() : stored;
    ByteOrder order = ((OrderedDataType) base).getByteOrder();
    long count = (long) product(dataset.getDimensions());
    if (dataset instanceof ContiguousDataset plain && count > 1) {
      try (InputStream in = Files.newInputStream(file.path())) {
        in.skipNBytes(userBlock + plain.getDataAddress());
        type.read(in, order, count, sink);
      }
    } else {
      Limits.require(count * type.bytes(), Integer.MAX_VALUE, "bytes in a compressed HDF5 array");
      ByteBuffer data = ((DatasetBase) dataset).getDataBuffer();
      int start = data.arrayOffset() + data.position();
      type.read(
          new ByteArrayInputStream(data.array(), start, data.remaining()), order, count, sink);
    }
  }

  private static double product(int[] sides) {
    return IntStream.of(sides).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** The library meets damage with exceptions of every kind. */
  private void guarded(Work work) throws IOException {
    channel.renew();
    try {
      work.run();
    } catch (EmgException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      Parallel.stopIfInterrupted();
      throw Stream.<Throwable>iterate(e, cause -> cause != null, Throwable::getCause)
          .filter(HdfStore::isUnsupported)
          .findFirst()
          .map(HdfStore::unsupported)
          .orElseGet(() -> damaged("it is cut short or cannot be read"));
    }
  }

  private static boolean isUnsupported(Throwable cause) {
    return cause instanceof UnsupportedHdfException
        || cause instanceof HdfFilterException
        || String.valueOf(cause.getMessage()).contains("datatype version");
  }

  private static EmgException unsupported(Throwable cause) {
    return new EmgException(
        "part of its HDF5 content cannot be read ("
            + cause.getMessage()
            + "). Save the samples again as a plain array, uncompressed or with gzip, and in h5py"
            + " without libver='latest'.");
  }

  private static EmgException damaged(String detail) {
    return new EmgException(
        "the file's HDF5 content is damaged (" + detail + "). Download or save it again.");
  }
}
