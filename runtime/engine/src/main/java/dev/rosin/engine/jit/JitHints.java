package dev.rosin.engine.jit;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Spares HotSpot the work that only delays the kernels. */
public final class JitHints {
    /**
     * The quick compiler cannot make vector code fast, but spends as long on it as the good one does. And the good one
     * need not compile what the Vector API does in the meantime.
     */
    private static final String FOR_VECTORS = """
            [{match: "dev/rosin/generated/VectorStage.*", c1: {Exclude: true}},
             {match: ["jdk/incubator/vector/*.*", "jdk/internal/vm/vector/*.*"], c2: {Exclude: true}}]
            """;

    /** What the engine calls of these is still inlined into it. */
    private static final String FOR_RENDERING = """
            [{match: ["java/*.*", "sun/*.*", "jdk/internal/*.*", "picocli/*.*", "com/fasterxml/*.*",
                      "org/apache/*.*", "org/objectweb/*.*", "dev/rosin/patch/*.*", "dev/rosin/wiring/*.*",
                      "dev/rosin/term/Term*.*", "dev/rosin/compiler/Program*.*", "dev/rosin/compiler/build/*.*",
                      "dev/rosin/compiler/graph/*.*", "dev/rosin/compiler/code/Stages*.*",
                      "dev/rosin/compiler/code/KernelWriter*.*", "dev/rosin/compiler/code/Layout*.*"],
              c2: {Exclude: true}}]
            """;

    private static final Set<String> GIVEN = new HashSet<>();

    private JitHints() {}

    /**
     * For a process that renders one patch and ends. Reading and compiling the patch are over before the good compiler
     * could repay its work on them, and that work takes a core.
     */
    public static void favourRendering() {
        give(FOR_RENDERING);
    }

    /**
     * For a process that is Rosin's own, before any vector is made. The compiler keeps every index in range, and on JDK
     * 17 a gather's own check boxes its vectors.
     */
    public static void dropBoundsChecks() {
        System.setProperty("jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK", "0");
    }

    static void favourVectors() {
        give(FOR_VECTORS);
    }

    /** The JVM's option for this prints a line at each start, so they go in as a command. jvm.options opens the way. */
    private static synchronized void give(String directives) {
        if (!GIVEN.add(directives)) {
            return;
        }
        try {
            // This loads the command's native library.
            ManagementFactory.getThreadMXBean();
            Class<?> commands = Class.forName("com.sun.management.internal.DiagnosticCommandImpl");
            Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
            Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
            if (instance.trySetAccessible() && execute.trySetAccessible()) {
                Path file = Files.createTempFile("rosin-jit", ".json");
                try {
                    Files.writeString(file, directives);
                    execute.invoke(instance.invoke(null), "Compiler.directives_add \"" + file + '"');
                } finally {
                    Files.delete(file);
                }
            }
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError unheard) {
            // Kernels then take longer to warm.
        }
    }
}
