package dev.rosin.compiler.build;

import dev.rosin.api.Buffer;
import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Control;
import dev.rosin.api.DataFile;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Noise;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.NoteStart;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import dev.rosin.api.Side;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Stft;
import dev.rosin.api.Table;
import dev.rosin.compiler.graph.Node;
import dev.rosin.plan.NoteValue;
import dev.rosin.plan.Plan;
import dev.rosin.term.Term;
import dev.rosin.wiring.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The circuit in which one copy of a module is built. It holds the module to what it declares. */
final class SiteCircuit implements Circuit {

    private final Instance instance;
    private final int scope;
    private final Surroundings surroundings;
    private final Memory memory;
    private final Cabling cabling;
    private final Map<String, Term> outputs = new LinkedHashMap<>();
    private final List<Played> played = new ArrayList<>();
    private final List<Site.Sent> sent = new ArrayList<>();
    private final Preparation preparation;

    /** The part of the module that is being built now, if that runs faster. */
    private @Nullable Oversampling fast;

    SiteCircuit(Instance instance, int scope, Surroundings surroundings) {
        this.instance = instance;
        this.scope = scope;
        this.surroundings = surroundings;
        memory = new Memory(instance.id());
        preparation = new Preparation(surroundings.recordings());
        cabling = new Cabling(
                instance, scope, surroundings.scopes(), memory, s -> Plan.FRAMES * surroundings.oversampling(s));
    }

    /** The site, outside the voices, at which a scheduler's note cables meet; if it has any. */
    static Optional<Site> notesFor(Instance scheduler, int voices, Surroundings surroundings) {
        SiteCircuit circuit = new SiteCircuit(scheduler, Node.ONCE, surroundings);
        for (Input port : scheduler.declaration().ports(Input.class)) {
            if (port.carriesNotes() && circuit.isConnected(port)) {
                circuit.send(voices, circuit.cabling.notes(port));
                return Optional.of(circuit.site());
            }
        }
        return Optional.empty();
    }

    /** Has the module describe itself. Whatever it throws comes through. */
    Site build() {
        long epoch = Term.nextEpoch();
        if (instance.bypass()) {
            instance.declaration().ports(Output.class).forEach(output -> put(output, bypassed(output)));
        } else {
            instance.type().build(this);
        }
        for (Output output : instance.declaration().ports(Output.class)) {
            if (!outputs.containsKey(output.name()) && instance.has(output)) {
                throw new IllegalStateException("it never writes its output '" + output.name() + "'");
            }
            outputs.putIfAbsent(output.name(), Term.of(Signal.of(0)));
        }
        Site site = site();
        if (site.terms().stream().anyMatch(term -> term.action() instanceof Source && term.epoch() < epoch)) {
            throw new IllegalStateException(
                    "it uses a signal or a state that it kept from an earlier build. Get each from"
                            + " the circuit in every call of build, and keep none in a field");
        }
        return site;
    }

    /** By how many samples what it has played is late. */
    int latency() {
        return played.stream().mapToInt(Played::latency).max().orElse(0);
    }

    /** The site once more, with all that it plays as late as the latest module's sound. */
    Site delayedTo(int latency) {
        for (int i = 0; i < played.size(); i++) {
            String name = "(played " + i + " ";
            played.set(i, played.get(i).delayedTo(latency, (side, length) -> delay(name + side + ")", length)));
        }
        return site();
    }

    @Override
    public double sampleRate() {
        return surroundings.rate() * surroundings.oversampling(scope) * (fast == null ? 1 : fast.factor());
    }

    @Override
    public Signal read(Control port) {
        Control own = carrying(port, false);
        if (own instanceof Input input && input.mixes()) {
            throw new IllegalArgumentException("'" + port.name() + "' is a mixing input: read it with mix");
        }
        if (own instanceof Input input && input.leader().isPresent() && !isConnected(own)) {
            return read(input.leader().orElseThrow());
        }
        return fast == null ? cabling.read(own) : fast.read(own, cabling.read(own));
    }

    @Override
    public boolean isConnected(Control port) {
        return cabling.isConnected(declared(port));
    }

    @Override
    public <T> T get(Option<T> option) {
        return instance.get(declared(option));
    }

    @Override
    public Recording recording(Option<Optional<Path>> file) {
        return file(file, "set it to an audio file").recording();
    }

    @Override
    public DataFile file(Option<Optional<Path>> option) {
        return file(option, "set it to a file");
    }

    @Override
    public DataFile bundled(Class<?> beside, String path) {
        return new BundledFile(beside, path);
    }

    @Override
    public <T> T computeOnce(String name, Supplier<T> compute) {
        return preparation.once(
                List.of(instance.declaration().type(), name, sampleRate(), instance.options()), compute);
    }

    @Override
    public void warn(Port port, String message) {
        preparation.warn(declared(port), message);
    }

    @Override
    public void write(Output port, Signal signal) {
        if (fast == null) {
            put(carrying(port, false), signal);
        } else {
            fast.write(carrying(port, false), signal);
        }
    }

    @Override
    public void write(Output port, NoteEvent... events) {
        requireOwnRate("notes");
        List<Signal> codes = Stream.of(events).map(NoteCode::of).toList();
        put(carrying(port, true), NoteQueue.merge(memory, "(" + port.name() + " queued)", codes));
    }

    @Override
    public NoteEvent notes(Input port) {
        requireNotePort();
        return NoteCode.event(cabling.notes(carrying(port, true)));
    }

    @Override
    public NoteEvent midiIn() {
        requireNotePort();
        return NoteCode.event(feed(Feed.Origin.NOTES));
    }

    @Override
    public void midiOut(NoteEvent event) {
        requireNotePort();
        send(Node.ONCE, NoteCode.of(event));
    }

    @Override
    public Optional<NoteStart> noteStart() {
        return scope == Node.ONCE
                ? Optional.empty()
                : Optional.of(surroundings.answers().get(scope));
    }

    @Override
    public State state(String name, double initial) {
        return fast == null ? memory.state(name, scope, initial) : fast.state(name, initial);
    }

    @Override
    public IntState intState(String name) {
        return fast == null ? memory.intState(name, scope, false) : fast.intState(name);
    }

    @Override
    public DelayLine delay(String name, int longest) {
        return fast == null ? memory.delay(name, scope, longest) : fast.delay(name, longest);
    }

    @Override
    public Buffer buffer(String name, int size) {
        requireOwnRate("a buffer");
        return memory.buffer(name, scope, size);
    }

    @Override
    public Signal convolve(String name, Signal in, Table response) {
        requireOwnRate("a convolution");
        return new Transforms(memory, scope).convolve(name, in, response);
    }

    @Override
    public Stft stft(String name, int size) {
        requireOwnRate("a transform");
        return new Transforms(memory, scope).stft(name, size);
    }

    @Override
    public void oversample(int factor, Runnable build) {
        requireOwnRate("another oversampled part");
        fast = new Oversampling(memory, scope, factor);
        Map<Output, Signal> written = fast.run(build);
        fast = null;
        written.forEach(this::put);
    }

    @Override
    public Condition isFirstSample() {
        return fast == null || fast.isFirstPass()
                ? memory.age(scope).equalTo(0)
                : Condition.always().not();
    }

    @Override
    public IntSignal seed() {
        IntSignal module = Noise.hash(IntSignal.of(instance.id().hashCode()));
        return scope == Node.ONCE
                ? module
                : Noise.hash(module.plus(NoteValue.ORDINAL.signal().toInt()));
    }

    @Override
    public Signal mix(Input port, Side side) {
        return cabling.mix(mixing(port), side);
    }

    @Override
    public Signal mix(Input port) {
        return cabling.middle(mixing(port));
    }

    @Override
    public void play(Signal left, Signal right) {
        play(left, right, 0);
    }

    @Override
    public void play(Signal left, Signal right, int latency) {
        requireOwnRate("a call of play");
        if (!Scopes.mixes(instance)) {
            throw new IllegalStateException("only a module with a mixing input can play");
        }
        played.add(new Played(left, right, latency));
    }

    @Override
    public Signal audioIn(Side side) {
        return feed(side == Side.LEFT ? Feed.Origin.AUDIO_LEFT : Feed.Origin.AUDIO_RIGHT);
    }

    @Override
    public Signal tempo() {
        return feed(Feed.Origin.TEMPO);
    }

    @Override
    public IntSignal beat() {
        return feed(Feed.Origin.BEAT).toInt();
    }

    @Override
    public Signal beatFraction() {
        return feed(Feed.Origin.BEAT_FRACTION);
    }

    @Override
    public Condition isRunning() {
        return scope == Node.ONCE ? feed(Feed.Origin.RUNNING).isHigh() : Condition.always();
    }

    @Override
    public Signal controller(int channel, int number) {
        if (channel < 0 || channel > 16 || number < 0 || number > 127) {
            throw new IllegalArgumentException("MIDI has no controller " + number + " on channel " + channel);
        }
        return Term.real(new Source.Fed(new Feed(Feed.Origin.CONTROLLER, channel, number)));
    }

    private static Signal feed(Feed.Origin origin) {
        return Term.real(new Source.Fed(new Feed(origin, 0, 0)));
    }

    private Site site() {
        return new Site(
                instance,
                scope,
                outputs,
                cabling.knobs(),
                memory.pasts(),
                played.stream().map(Played::terms).toList(),
                sent,
                preparation.traces());
    }

    private void send(int sinkScope, Signal code) {
        sent.add(new Site.Sent(new NoteRouting.Sink(sinkScope), Term.of(code)));
    }

    private Signal bypassed(Output output) {
        return instance.declaration()
                .bypassTo(output)
                .map(input -> input.carriesNotes() ? cabling.notes(input) : read(input))
                .orElse(Signal.of(0));
    }

    private DataFile file(Option<Optional<Path>> option, String otherwise) {
        return new OptionFile(
                option, get(option).orElseThrow(() -> new SettingException(option, otherwise)), preparation);
    }

    private void put(Output port, Signal signal) {
        if (outputs.putIfAbsent(port.name(), Term.of(signal)) != null) {
            throw new IllegalStateException("it writes its output '" + port.name() + "' twice");
        }
    }

    private void requireOwnRate(String what) {
        if (fast != null) {
            throw new IllegalStateException("an oversampled part cannot have " + what);
        }
    }

    private void requireNotePort() {
        requireOwnRate("notes");
        if (!Scopes.handlesNotes(instance)) {
            throw new IllegalStateException("only a module with a note port can take or send notes");
        }
    }

    private Input mixing(Input port) {
        if (!declared(port).mixes()) {
            throw new IllegalArgumentException("'" + port.name() + "' is not declared as a mixing input");
        }
        return port;
    }

    private <P extends Port> P carrying(P port, boolean notes) {
        P own = declared(port);
        if (own.carriesNotes() != notes) {
            throw new IllegalArgumentException("its port '" + port.name() + "' carries "
                    + (notes ? "a signal, and no notes" : "notes, which come and go as a NoteEvent"));
        }
        return own;
    }

    /** The declared port of the same name and kind. It may be a copy of this one, with its help. */
    @SuppressWarnings("unchecked") // It is of the same class.
    private <P extends Port> P declared(P port) {
        for (Port own : instance.declaration().ports()) {
            if (own.getClass() == port.getClass() && own.name().equals(port.name())) {
                return (P) own;
            }
        }
        throw new IllegalArgumentException(
                "it uses the port '" + port.name() + "', which it does not declare. Add it to the declaration's ports");
    }
}
