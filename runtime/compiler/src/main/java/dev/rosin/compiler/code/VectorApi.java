package dev.rosin.compiler.code;

import dev.rosin.compiler.dialect.Jvm;

/** Whether this JVM can run vector code, and how wide. */
public final class VectorApi {
    private static final String MODULE = "jdk.incubator.vector";
    private static final int WIDEST = findWidest();

    private VectorApi() {}

    /** The most lanes that this processor has: 4, 8 or 16; or 0 if the Vector API cannot be had. */
    public static int widest() {
        return WIDEST;
    }

    /**
     * Whether the JIT must see vector code at work for long before it can compile it, and then takes one width only.
     */
    public static boolean needsProfile() {
        return !Jvm.hasIntrinsics();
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
