package dev.rosin.wiring;

import dev.rosin.api.Control;
import dev.rosin.api.Knob;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.patch.Export;
import java.util.Optional;

/** Which of a patch's exports are its macros. */
public final class Macros {
    private Macros() {}

    /**
     * The range of an export that leads to a knob, or to an input between a {@code min} and a {@code max} of its own.
     *
     * @param first the port of its first target
     * @throws Failure if its range cannot be read
     */
    public static Optional<Range> rangeOf(Export export, Port first) {

        return first instanceof Control control
                        && !control.carriesNotes()
                        && (control instanceof Knob || isBounded(export))
                ? Optional.of(Socket.withOwnRange(export, control).range())
                : Optional.empty();
    }

    static boolean isBounded(Export export) {
        return export.detail("min").isPresent() && export.detail("max").isPresent();
    }
}
