package dev.rosin.api;

/** Something on a module's face. Ports are immutable; declare each once, as a constant. */
public sealed interface Port permits Control, Output, Option {
    /** Lower-case letters, digits and hyphens. Saved patches refer to the port by it. */
    String name();

    /** A sentence or two for the musician. */
    String help();

    /** Whether it takes or gives note cables, which join only such ports. */
    default boolean carriesNotes() {
        return (this instanceof Input input && input.range().unit() == Unit.NOTES)
                || (this instanceof Output output && output.unit() == Unit.NOTES);
    }
}
