package dev.rosin.compiler.build;

import dev.rosin.api.Signal;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.term.Term;
import dev.rosin.wiring.Wire;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a term can stand for, beside the operations, constants and tables that the API makes by itself. */
sealed interface Source {
    /** The far end of a cable, as a module in some scope hears it. */
    record CableEnd(Wire wire, int scope) implements Source {
        /** Written out for a quick start, as in {@link dev.rosin.patch.Jack}. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof CableEnd that && scope == that.scope && Objects.equals(wire, that.wire);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * wire.from().hashCode() + wire.to().hashCode()) + scope;
        }
    }

    /** A set value or an amount. */
    record Turnable(Stores.Parameter parameter) implements Source {}

    /** Something that the engine provides in a scope: a node with no inputs. */
    record Given(Kind kind, int detail, int scope) implements Source {}

    /** A feed, read in the module's own scope. */
    record Fed(Feed feed) implements Source {}

    /** The past of a state, a delay line, a buffer or a mix, and what is written to it. Equal only to itself. */
    final class Past implements Source {
        private final Kind reader;
        private final int scope;
        private final Object store;
        private List<Term> written = List.of();
        private int writes;

        /** {@code store} is its record in the {@link Stores}, or for a mix just its name. */
        Past(Kind reader, int scope, Object store) {
            this.reader = reader;
            this.scope = scope;
            this.store = store;
        }

        Kind reader() {
            return reader;
        }

        /** The scope in which it is written. */
        int scope() {
            return scope;
        }

        Object store() {
            return store;
        }

        /** The inputs of the node that writes it; none until that is known. */
        List<Term> written() {
            return written;
        }

        /** For a buffer: how many pairs of a value and an index come first in {@link #written}. Its reads follow. */
        int writes() {
            return writes;
        }

        void write(List<Object> valuesAndIndices, List<Signal> reads) {
            writes = valuesAndIndices.size() / 2;
            write(Stream.concat(valuesAndIndices.stream(), reads.stream()).toArray());
        }

        void write(Object... signals) {
            written = Arrays.stream(signals).map(Term::of).toList();
        }
    }
}
