package dev.rosin.compiler.dialect;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Set;

/** What this JVM lets generated code do. {@code bin/jvm.options} allows all of it. */
public final class Jvm {
    static final String UNSAFE = "jdk/internal/misc/Unsafe";

    /** The releases whose internal methods are known. They change from one to the next, but not within one. */
    private static final Set<Integer> KNOWN = Set.of(17, 21, 25);

    private static final int FIRST_ELEMENT = findFirstElement();

    private Jvm() {}

    /** Whether the JIT has an instruction for a gather. That takes AVX2; without, the Vector API's own would box. */
    static boolean canGather() {
        return option("UseAVX").matches("[2-9]");
    }

    /** Whether {@link IntrinsicCalls} work. They take more bytes than HotSpot otherwise compiles in one method. */
    public static boolean hasIntrinsics() {
        return FIRST_ELEMENT > 0
                && exports("jdk.internal.vm.vector")
                && option("DontCompileHugeMethods").equals("false");
    }

    /** Whether scalar code goes without bounds checks. It does so where vector code does. */
    static boolean dropsChecks() {
        return FIRST_ELEMENT > 0 && "0".equals(System.getProperty("jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK"));
    }

    /** The bytes before the first element of an array of floats or integers, or 0 if they are not known. */
    static int firstElement() {
        return FIRST_ELEMENT;
    }

    private static int findFirstElement() {
        if (!KNOWN.contains(Runtime.version().feature()) || !exports("jdk.internal.misc")) {
            return 0;
        }
        try {
            Class<?> unsafe = Class.forName(UNSAFE.replace('/', '.'));
            return (int) unsafe.getField("ARRAY_FLOAT_BASE_OFFSET").getLong(null);
        } catch (ReflectiveOperationException anotherJvm) {
            return 0;
        }
    }

    private static boolean exports(String name) {
        return Object.class.getModule().isExported(name, SharedConstant.loader().getUnnamedModule());
    }

    private static String option(String name) {
        try {
            return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption(name)
                    .getValue();
        } catch (RuntimeException | LinkageError unknownHere) {
            return "";
        }
    }
}
