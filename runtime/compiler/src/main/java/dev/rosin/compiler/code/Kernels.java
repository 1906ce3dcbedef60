package dev.rosin.compiler.code;

import dev.rosin.compiler.dialect.SharedConstant;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Loads generated classes. Equal bytecode gives the same kernel for as long as its class is loaded, so what an edit
 * leaves alone stays warm. Each class has a loader of its own, and can be unloaded once no program uses it.
 */
final class Kernels {
    private static final Map<ByteBuffer, WeakReference<Kernel>> LOADED = new WeakHashMap<>();

    private Kernels() {}

    static synchronized Kernel load(byte[] bytecode) {
        WeakReference<Kernel> known = LOADED.get(ByteBuffer.wrap(bytecode));
        Kernel kernel = known == null ? null : known.get();
        if (kernel == null) {
            Loader loader = new Loader(bytecode);
            kernel = loader.instantiate();
            LOADED.remove(loader.bytecode);
            LOADED.put(loader.bytecode, new WeakReference<>(kernel));
        }
        return kernel;
    }

    /** It keeps its kernel, and that one's key in the map, for as long as the class and its compiled code are there. */
    private static final class Loader extends ClassLoader {
        private final ByteBuffer bytecode;
        private @Nullable Kernel kernel;

        Loader(byte[] bytecode) {
            super("rosin-kernel", SharedConstant.loader());
            this.bytecode = ByteBuffer.wrap(bytecode);
        }

        Kernel instantiate() {
            try {
                kernel = defineClass(null, bytecode.duplicate(), null)
                        .asSubclass(Kernel.class)
                        .getConstructor()
                        .newInstance();
                return kernel;
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("a generated kernel cannot be loaded", e);
            }
        }
    }
}
