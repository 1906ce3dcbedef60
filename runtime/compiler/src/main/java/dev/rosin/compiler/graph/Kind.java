package dev.rosin.compiler.graph;

import java.util.Optional;

/** What a node does. Each says what its node's detail and inputs are. */
public enum Kind {
    /** The detail's bits. */
    CONSTANT,
    /** A set value or a cable's amount, which can change while the graph runs. The detail is its index. */
    PARAMETER,
    /** A value that the engine gives each voice at events. The detail is its {@link LaneInput} slot. */
    NOTE,
    /** The planned envelope at the start (detail 0) or the end (detail 1) of the current step. */
    ENVELOPE,
    /** Climbs from 0 towards 1, over and over. The detail is its period in samples: a power of two. */
    RAMP,
    /** A block of samples that the engine or another section has filled. The detail is its index. */
    BUS,
    /** An operation on the inputs. The detail is its ordinal. */
    COMPUTE,
    /** The table in the detail, at the input, which is within it. */
    TABLE,
    /** The cell in the detail, as the sample before left it. */
    STATE,
    /** Sets the cell in the detail to the second input. The first is its STATE, and only keeps the two in order. */
    STORE,
    /** The line in the detail, as many samples back as the input, which is from 1 to its length. */
    READ,
    /** Puts the input into the line in the detail. */
    WRITE,
    /** The buffer in the detail at the input, which is within it, as the sample before left it. */
    FETCH,
    /** Puts the first input into the buffer in the detail, at the second. The others only keep its uses in order. */
    PUT,
    /** Runs the {@link Routine} of the buffer in the detail. Its input is that buffer's last PUT. */
    RUN,
    /** The sum over all voices of the ACCUMULATE with the same detail. */
    MIX,
    /** Adds the first input to the mix in the detail. Any other input is only kept alive. */
    ACCUMULATE,
    /** A single signal, the input, as each voice sees it. */
    SHARE,
    /** Puts the input on the bus in the detail. */
    SEND;

    /** The kind whose past a node of this kind gives, if any. */
    public Optional<Kind> writer() {
        return switch (this) {
            case STATE -> Optional.of(STORE);
            case READ -> Optional.of(WRITE);
            case FETCH -> Optional.of(PUT);
            case MIX -> Optional.of(ACCUMULATE);
            default -> Optional.empty();
        };
    }

    /** Whether it reads at an index of its own in each lane, which is the dearest kind of work. */
    public boolean gathers() {
        return this == READ || this == TABLE || this == FETCH;
    }

    /** Whether any code can fetch this for itself, so that it is never passed along. */
    public boolean isAtHand() {
        return switch (this) {
            case CONSTANT, PARAMETER, NOTE, ENVELOPE, RAMP, BUS -> true;
            default -> false;
        };
    }
}
