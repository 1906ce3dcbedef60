package dev.rosin.compiler.build;

import dev.rosin.api.DelayLine;
import dev.rosin.api.Signal;
import dev.rosin.term.Term;
import java.util.List;
import java.util.function.BiFunction;

/** A stereo signal that a module adds to what is heard, and by how many samples it is late. */
record Played(Signal left, Signal right, int latency) {
    private static final int MOST_LATENCY = 4096;

    Played {
        if (latency < 0 || latency > MOST_LATENCY) {
            throw new IllegalArgumentException("its latency must be from 0 to " + MOST_LATENCY + ", not " + latency);
        }
    }

    /** The same sound as late as the rest of the patch, through lines that the module is given by name. */
    Played delayedTo(int common, BiFunction<String, Integer, DelayLine> lines) {
        BiFunction<String, Signal, Signal> delay = (side, signal) -> {
            DelayLine line = lines.apply(side, common - latency);
            line.write(signal);
            return line.read(common - latency);
        };
        return common == latency ? this : new Played(delay.apply("left", left), delay.apply("right", right), common);
    }

    List<Term> terms() {
        return List.of(Term.of(left), Term.of(right));
    }
}
