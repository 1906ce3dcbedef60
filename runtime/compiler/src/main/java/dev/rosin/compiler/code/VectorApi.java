package dev.rosin.compiler.code;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Whether this JVM can run vector code, and how wide. */
public final class VectorApi {
    private static final String MODULE = "jdk.incubator.vector";
    private static final int WIDEST = findWidest();

    private VectorApi() {}

    /** The most lanes that this processor has: 4, 8 or 16; or 0 if the Vector API cannot be had. */
    public static int widest() {
        return WIDEST;
    }

    /** Whether the JIT has an instruction for a gather. That takes AVX2; without, the Vector API's own would box. */
    static boolean canGather() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return Integer.parseInt(jvm.getVMOption("UseAVX").getValue()) >= 2;
        } catch (RuntimeException | LinkageError notX86) {
            return false;
        }
    }

    private static int findWidest() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                // With --add-modules the JVM warns of the incubator at every start. The launcher's manifest
                // exports this internal way instead.
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            Class<?> shapes = Class.forName(MODULE + ".VectorShape");
            Object shape = shapes.getMethod("preferredShape").invoke(null);
            int lanes = (Integer) shapes.getMethod("vectorBitSize").invoke(shape) / Float.SIZE;
            return lanes < 4 ? 0 : Math.min(Integer.highestOneBit(lanes), Layout.MIX_COLUMNS);
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return 0;
        }
    }
}
