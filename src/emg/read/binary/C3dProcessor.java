package emg.read.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The processors whose numbers a C3D file may hold, in the order of their codes from 84. */
enum C3dProcessor {
  INTEL,
  DEC,
  MIPS;

  static final int FIRST_CODE = 84;

  ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes)
        .order(this == MIPS ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** DEC's F-floating has its halves swapped, an exponent biased by 129, and no infinities. */
  double real(ByteBuffer bytes, int at) {
    if (this != DEC) {
      return bytes.getFloat(at);
    }
    int bits = Integer.rotateLeft(bytes.getInt(at), 16);
    int exponent = bits >> 23 & 0xff;
    double size =
        exponent == 0 ? 0 : Math.scalb((double) (bits & 0x7fffff | 1 << 23), exponent - 152);
    return bits < 0 ? -size : size;
  }
}
