package dev.rosin.compiler.build;

import dev.rosin.api.Buffer;
import dev.rosin.api.Complex;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Stft;
import dev.rosin.api.Table;
import dev.rosin.compiler.graph.Routine;
import dev.rosin.compiler.spectral.Convolution;
import dev.rosin.compiler.spectral.ShortTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Convolutions and short-time transforms, as buffers with a routine and the graph that feeds and reads them. */
final class Transforms {
    private static final int LONGEST_RESPONSE = 1 << 22;
    private static final int SMALLEST = 64;
    private static final int LARGEST = 32_768;

    /** Half the size in bins go through the graph in a quarter of the size in samples. */
    private static final int BINS_A_SAMPLE = ShortTime.OVERLAP / 2;

    private final Memory memory;
    private final int scope;

    Transforms(Memory memory, int scope) {
        this.memory = memory;
        this.scope = scope;
    }

    Signal convolve(String name, Signal in, Table response) {
        if (response.size() > LONGEST_RESPONSE) {
            throw new IllegalArgumentException(
                    "the response of '" + name + "' is longer than the limit of " + LONGEST_RESPONSE + " samples");
        }
        Convolution routine = Convolution.of(response);
        Buffer buffer = memory.buffer(name, scope, routine.bufferSize(), response.size(), Optional.of(routine));
        buffer.write(IntSignal.of(Convolution.IN), in);
        return in.timesPlus(response.at(IntSignal.of(0)), buffer.at(IntSignal.of(Convolution.TAIL)));
    }

    Stft stft(String name, int size) {
        if (size < SMALLEST || size > LARGEST || Integer.bitCount(size) != 1) {
            throw new IllegalArgumentException("the transform '" + name + "' has a size of " + size
                    + ", not a power of two from " + SMALLEST + " to " + LARGEST);
        }
        return new Streamed(name, size);
    }

    /** A transform whose bins stream through the sample loop. */
    private final class Streamed implements Stft {
        private final int size;
        private final ShortTime routines;
        private final IntSignal time;
        private final IntSignal hopNumber;

        Streamed(String name, int size) {
            this.size = size;
            routines = ShortTime.of(size);
            IntState clock = memory.intState(name, scope, false);
            clock.next(clock.value().plus(1));
            time = clock.value().and(2 * size - 1);
            hopNumber = time.shiftRight(Integer.numberOfTrailingZeros(hop()));
        }

        @Override
        public int hop() {
            return size / ShortTime.OVERLAP;
        }

        @Override
        public int latency() {
            return size + 3 * hop();
        }

        @Override
        public Frames analyse(String name, Signal sound) {
            Buffer buffer = timed(name, routines.analysis());
            buffer.write(time.plus(ShortTime.SOUND), sound);
            return new Frames() {
                @Override
                public Complex at(IntSignal bin) {
                    return read(buffer, 1, bin);
                }

                @Override
                public Complex before(IntSignal bin) {
                    return read(buffer, 2, bin);
                }

                @Override
                public Signal frequency(IntSignal bin) {
                    Signal centre = held(bin).toFloat();
                    Signal excess =
                            at(bin).times(before(bin).conjugate()).angle().minus(centre.over(ShortTime.OVERLAP));
                    return excess.minus(excess.round()).timesPlus(ShortTime.OVERLAP, centre);
                }
            };
        }

        @Override
        public Signal perFrame(String name, Signal signal) {
            State held = memory.state(name, scope, 0);
            return held.next(time.and(hop() - 1).equalTo(0).select(signal, held.value()));
        }

        @Override
        public Signal synthesize(String name, Function<Bin, Complex> graph) {
            Buffer buffer = timed(name, routines.synthesis());
            Map<String, Buffer> states = new HashMap<>();
            for (int i = 0; i < BINS_A_SAMPLE; i++) {
                IntSignal index = time.and(hop() - 1).times(BINS_A_SAMPLE).plus(i);
                Complex value = graph.apply(new Bin() {
                    @Override
                    public IntSignal index() {
                        return index;
                    }

                    @Override
                    public BinState state(String state) {
                        return carried(
                                states.computeIfAbsent(state, first -> memory.buffer(state, scope, size)), index);
                    }
                });
                IntSignal place = routines.frame(hopNumber).plus(index.times(2));
                buffer.write(place, value.real());
                buffer.write(place.plus(1), value.imaginary());
            }
            return buffer.at(time.plus(ShortTime.SOUND));
        }

        /** The frames write the two halves of the buffer in turn. */
        private BinState carried(Buffer halves, IntSignal index) {
            IntSignal half = hopNumber.and(1).times(size / 2);
            return new BinState() {
                @Override
                public Signal at(IntSignal bin) {
                    return halves.at(half.xor(IntSignal.of(size / 2)).plus(held(bin)));
                }

                @Override
                public Signal next(Signal value) {
                    halves.write(half.plus(index), value);
                    return value;
                }
            };
        }

        private Buffer timed(String name, Routine routine) {
            Buffer buffer = memory.buffer(name, scope, routines.bufferSize(), latency() + size, Optional.of(routine));
            buffer.write(IntSignal.of(ShortTime.TIME), time.toFloat());
            return buffer;
        }

        private Complex read(Buffer buffer, int hopsAgo, IntSignal bin) {
            IntSignal place =
                    routines.frame(hopNumber.minus(hopsAgo)).plus(held(bin).times(2));
            return new Complex(buffer.at(place), buffer.at(place.plus(1)));
        }

        private IntSignal held(IntSignal bin) {
            return bin.clamp(0, size / 2 - 1);
        }
    }
}
