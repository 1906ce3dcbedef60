package dev.rosin.compiler.build;

import dev.rosin.api.Buffer;
import dev.rosin.api.DelayLine;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Position;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Routine;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The states, delay lines, buffers and mixes of one module in one scope. */
final class Memory {
    /** About three minutes at 48 kHz, and within what a float counts exactly. */
    private static final int LONGEST_LINE = 1 << 23;

    /** About eleven minutes at 48 kHz. */
    private static final int LARGEST_BUFFER = 1 << 25;

    /** {@link Signal#floor} holds up to here. */
    private static final int LONGEST_FLOOR = 1 << 22;

    private final String module;
    private final List<BufferUses> buffers = new ArrayList<>();
    private final Map<String, Source.Past> pasts = new LinkedHashMap<>();
    private @Nullable IntSignal age;

    Memory(String module) {
        this.module = module;
    }

    /** All of them, each with something written to it. */
    List<Source.Past> pasts() {
        buffers.forEach(BufferUses::close);
        pasts.forEach((name, past) -> {
            if (past.written().isEmpty()) {
                throw new IllegalStateException("nothing is ever written to '" + name + "'");
            }
        });
        return List.copyOf(pasts.values());
    }

    State state(String name, int scope, double initial) {
        int bits = Float.floatToRawIntBits((float) initial);
        Source.Past past =
                declare(name, Kind.STATE, scope, new Stores.Cell(module, name, Type.FLOAT, bits, Stores.Use.STATE));
        Signal value = Term.real(past);
        return new State() {
            @Override
            public Signal value() {
                return value;
            }

            @Override
            public Signal next(Signal next) {
                writeOnce(name, past, value, next);
                return next;
            }
        };
    }

    IntState intState(String name, int scope, boolean meter) {
        Source.Past past = declare(
                name,
                Kind.STATE,
                scope,
                new Stores.Cell(module, name, Type.INT, 0, meter ? Stores.Use.METER : Stores.Use.STATE));
        IntSignal value = Term.whole(past);
        return new IntState() {
            @Override
            public IntSignal value() {
                return value;
            }

            @Override
            public IntSignal next(IntSignal next) {
                writeOnce(name, past, value, next);
                return next;
            }
        };
    }

    /**
     * A voice's line is never cleared. A new note zeroes the one sample before its first, and every read from before
     * the note's start is steered to that sample.
     */
    DelayLine delay(String name, int scope, int longest) {
        if (longest < 1 || longest > LONGEST_LINE) {
            throw new IllegalArgumentException(
                    "the delay line '" + name + "' has " + longest + " samples, not from 1 to " + LONGEST_LINE);
        }
        Source.Past past = declare(name, Kind.READ, scope, new Stores.Line(module, name, longest));
        IntSignal reach = age(scope).plus(1);
        return new DelayLine() {
            @Override
            public void write(Signal signal) {
                writeOnce(name, past, signal);
            }

            @Override
            public Signal read(IntSignal samples) {
                IntSignal back = samples.clamp(1, longest);
                return Term.real(past, scope == Node.ONCE ? back : back.min(reach));
            }

            @Override
            public Signal linear(Signal samples) {
                return longest < LONGEST_FLOOR
                        ? DelayLine.super.linear(samples)
                        : Position.of(samples.max(1)).linear(this::read);
            }

            @Override
            public Signal cubic(Signal samples) {
                return longest < LONGEST_FLOOR
                        ? DelayLine.super.cubic(samples)
                        : Position.of(samples.max(2)).cubic(this::read);
            }
        };
    }

    Buffer buffer(String name, int scope, int size) {
        return buffer(name, scope, size, size, Optional.empty());
    }

    /** {@code holds} is for how many samples what went in may still come out. */
    Buffer buffer(String name, int scope, int size, int holds, Optional<Routine> routine) {
        if (size < 1 || size > LARGEST_BUFFER) {
            throw new IllegalArgumentException(
                    "the buffer '" + name + "' has " + size + " floats, not from 1 to " + LARGEST_BUFFER);
        }
        buffers.add(new BufferUses(
                declare(name, Kind.FETCH, scope, new Stores.Area(module, name, size, holds, routine)), size));
        return buffers.get(buffers.size() - 1);
    }

    /** The sum of a signal over the voices of a scope. The meter stays alive for as long as the sum does. */
    Signal mix(String name, int scope, Signal signal, IntState meter) {
        Source.Past past = declare(name, Kind.MIX, scope, name);
        past.write(signal, meter.value());
        return Term.real(past);
    }

    /** Samples since the start, counted only as far as any line reaches. */
    IntSignal age(int scope) {
        if (age == null) {
            IntState count = intState("(age)", scope, false);
            count.next(count.value().plus(1).min(LONGEST_LINE));
            age = count.value();
        }
        return age;
    }

    private Source.Past declare(String name, Kind reader, int scope, Object store) {
        Source.Past past = new Source.Past(reader, scope, store);
        if (pasts.putIfAbsent(name, past) != null) {
            throw new IllegalArgumentException("two states, delay lines or buffers are named '" + name + "'");
        }
        return past;
    }

    private static void writeOnce(String name, Source.Past past, Object... signals) {
        if (!past.written().isEmpty()) {
            throw new IllegalStateException("'" + name + "' is written twice");
        }
        past.write(signals);
    }
}
