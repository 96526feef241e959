package emg.linear;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Multiplies and adds in one instruction, which doubles the speed of a sum of products. */
public final class Fused {
  /** Without the instruction, Math.fma computes with BigDecimal, hundreds of times as slowly. */
  private static final boolean IN_HARDWARE = isInHardware();

  private Fused() {}

  /** a × b + c, rounded once if the processor can, and else twice. */
  public static double multiplyAdd(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
  }

  private static boolean isInHardware() {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm != null && Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | LinkageError e) {
      // Another virtual machine, or a runtime without the jdk.management module.
      return false;
    }
  }
}
