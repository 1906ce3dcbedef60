package dev.rosin.compiler.build;

import dev.rosin.api.Buffer;
import dev.rosin.api.Control;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A part of a module that runs several times for each sample. It is built once for each of those passes, and a state
 * goes on from one pass to the next, so the compiler sees an ordinary graph.
 *
 * <p>Sound goes up and down an octave at a time, through an elliptic half-band filter of order 13 made of two chains
 * of all-passes. That is flat to 0.42 of the lower rate, and 94 dB down from 0.58.
 */
final class Oversampling {
    private static final double[][] CHAINS = {
        {0.045362164, 0.337149688, 0.708064136}, {0.168087481, 0.522377854, 0.897445591}
    };

    private final Memory memory;
    private final int scope;
    private final int factor;
    private final Map<String, Threaded<Signal>> states = new HashMap<>();
    private final Map<String, Threaded<IntSignal>> intStates = new HashMap<>();
    private final Map<String, FastLine> lines = new HashMap<>();
    private final Map<String, List<Signal>> inputs = new HashMap<>();
    private final Map<Output, List<Signal>> outputs = new LinkedHashMap<>();
    private final List<Runnable> closings = new ArrayList<>();
    private int pass;

    Oversampling(Memory memory, int scope, int factor) {
        if (factor != 2 && factor != 4 && factor != 8) {
            throw new IllegalArgumentException("it oversamples " + factor + " times, not 2, 4 or 8");
        }
        this.memory = memory;
        this.scope = scope;
        this.factor = factor;
    }

    /** Builds every pass, and gives the outputs that were written, at the module's own rate. */
    Map<Output, Signal> run(Runnable build) {
        for (pass = 0; pass < factor; pass++) {
            build.run();
        }
        Map<Output, Signal> slow = new LinkedHashMap<>();
        outputs.forEach((port, samples) -> {
            if (samples.size() != factor) {
                throw new IllegalStateException("it must write its output '" + port.name() + "' once in each pass");
            }
            slow.put(port, port.unit() == Unit.AUDIO ? down(port.name(), samples) : samples.get(factor - 1));
        });
        closings.forEach(Runnable::run);
        return slow;
    }

    int factor() {
        return factor;
    }

    boolean isFirstPass() {
        return pass == 0;
    }

    Signal read(Control port, Signal slow) {
        return port instanceof Input && port.range().unit() == Unit.AUDIO
                ? inputs.computeIfAbsent(port.name(), name -> up(name, slow)).get(pass)
                : slow;
    }

    void write(Output port, Signal signal) {
        outputs.computeIfAbsent(port, first -> new ArrayList<>()).add(signal);
    }

    State state(String name, double initial) {
        Threaded<Signal> thread = states.computeIfAbsent(name, first -> {
            State slow = memory.state(name, scope, initial);
            return new Threaded<>(name, slow.value(), slow::next);
        });
        Signal value = thread.take();
        return new State() {
            @Override
            public Signal value() {
                return value;
            }

            @Override
            public Signal next(Signal next) {
                return thread.give(next);
            }
        };
    }

    IntState intState(String name) {
        Threaded<IntSignal> thread = intStates.computeIfAbsent(name, first -> {
            IntState slow = memory.intState(name, scope, false);
            return new Threaded<>(name, slow.value(), slow::next);
        });
        IntSignal value = thread.take();
        return new IntState() {
            @Override
            public IntSignal value() {
                return value;
            }

            @Override
            public IntSignal next(IntSignal next) {
                return thread.give(next);
            }
        };
    }

    DelayLine delay(String name, int longest) {
        return lines.computeIfAbsent(name, first -> new FastLine(name, longest));
    }

    private List<Signal> up(String port, Signal slow) {
        List<Signal> samples = List.of(slow);
        while (samples.size() < factor) {
            String name = "(" + port + " up " + samples.size() + ")";
            List<Signal> doubled = new ArrayList<>();
            for (Signal sample : samples) {
                doubled.add(chain(name, 0, sample));
                doubled.add(chain(name, 1, sample));
            }
            samples = doubled;
        }
        return samples;
    }

    private Signal down(String port, List<Signal> samples) {
        String name = "(" + port + " down " + samples.size() + ")";
        List<Signal> halved = new ArrayList<>();
        for (int i = 0; i < samples.size(); i += 2) {
            halved.add(chain(name, 0, samples.get(i + 1))
                    .plus(chain(name, 1, samples.get(i)))
                    .times(0.5));
        }
        return halved.size() == 1 ? halved.get(0) : down(port, halved);
    }

    private Signal chain(String name, int which, Signal in) {
        Signal passed = in;
        for (int i = 0; i < CHAINS[which].length; i++) {
            State held = state(name + which + i, 0);
            Signal out = passed.timesPlus(CHAINS[which][i], held.value());
            held.next(out.timesPlus(-CHAINS[which][i], passed));
            passed = out;
        }
        return passed;
    }

    /** A state's value on its way through the passes. */
    private final class Threaded<T> {
        private final String name;
        private T value;
        private boolean taken;

        Threaded(String name, T first, Consumer<T> store) {
            this.name = name;
            value = first;
            closings.add(() -> store.accept(take()));
        }

        T take() {
            if (taken) {
                throw new IllegalStateException("'" + name + "' must be declared and written once in each pass");
            }
            taken = true;
            return value;
        }

        T give(T next) {
            if (!taken) {
                throw new IllegalStateException("'" + name + "' is written twice");
            }
            taken = false;
            value = next;
            return next;
        }
    }

    /** A ring in a buffer. What the earlier passes of this sample wrote is not in it yet, and is selected. */
    private final class FastLine implements DelayLine {
        private final int longest;
        private final Buffer ring;
        private final IntSignal head;
        private final List<Signal> written = new ArrayList<>();

        FastLine(String name, int longest) {
            this.longest = longest;
            ring = memory.buffer(name, scope, Integer.highestOneBit(longest) * 2, longest / factor, Optional.empty());
            IntState count = memory.intState(name + " (head)", scope, false);
            count.next(count.value().plus(factor));
            head = count.value();
        }

        @Override
        public void write(Signal signal) {
            if (written.size() != pass) {
                throw new IllegalStateException("a delay line must be written once in each pass");
            }
            ring.write(head.plus(pass).and(ring.size() - 1), signal);
            written.add(signal);
        }

        @Override
        public Signal read(IntSignal samples) {
            IntSignal back = samples.clamp(1, longest);
            Signal found = ring.at(head.plus(pass).minus(back).and(ring.size() - 1));
            for (int earlier = 0; earlier < Math.min(pass, written.size()); earlier++) {
                found = back.equalTo(pass - earlier).select(written.get(earlier), found);
            }
            return found;
        }
    }
}
