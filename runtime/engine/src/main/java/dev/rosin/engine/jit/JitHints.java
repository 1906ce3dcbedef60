package dev.rosin.engine.jit;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;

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

    private static boolean given;

    private JitHints() {}

    /**
     * For a process that is Rosin's own, before any vector is made. The compiler keeps every index in range, and on JDK
     * 17 a gather's own check boxes its vectors.
     */
    public static void dropBoundsChecks() {
        System.setProperty("jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK", "0");
    }

    /** The JVM's option for this prints a line at each start, so they go in as a command. jvm.options opens the way. */
    static synchronized void favourVectors() {
        if (given) {
            return;
        }
        given = true;
        try {
            // This loads the command's native library.
            ManagementFactory.getThreadMXBean();
            Class<?> commands = Class.forName("com.sun.management.internal.DiagnosticCommandImpl");
            Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
            Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
            if (instance.trySetAccessible() && execute.trySetAccessible()) {
                Path file = Files.createTempFile("rosin-jit", ".json");
                try {
                    Files.writeString(file, FOR_VECTORS);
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
