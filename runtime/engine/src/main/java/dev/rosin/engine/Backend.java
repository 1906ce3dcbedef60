package dev.rosin.engine;

import dev.rosin.compiler.code.VectorApi;
import dev.rosin.io.Failure;
import java.util.Locale;

/** Which code plays the voices. Only {@link #AUTO} also fills lanes along time, for lone voices and single modules. */
public enum Backend {
    /** Scalar code at first, and vector code as soon as that is warm and measures faster. */
    AUTO,
    VECTOR,
    SCALAR,
    INTERPRETER;

    /**
     * How many lanes a group of voices has.
     *
     * @param asked 4, 8 or 16, or 0 for the most
     * @throws Failure if this computer cannot do what is asked
     */
    public int lanes(int asked) {
        if (this == SCALAR || this == INTERPRETER) {
            return Math.max(asked, 1);
        }
        int widest = VectorApi.widest();
        if (widest == 0 && this == VECTOR) {
            throw new Failure("the vector engine needs Java's Vector API: start Java with --add-modules"
                    + " jdk.incubator.vector, or use the scalar engine");
        }
        if (asked > widest && widest > 0) {
            throw new Failure("this processor has " + widest + " lanes, so it cannot run " + asked);
        }
        return Math.max(asked == 0 ? widest : asked, 1);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
