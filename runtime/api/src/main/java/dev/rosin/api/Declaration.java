package dev.rosin.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** A module type's name, help and ports. Lists, the reference and error messages all come from it. Immutable. */
public final class Declaration {
    private static final String WORDS = "[a-z0-9][a-z0-9-]*";
    private static final Pattern PORT_NAME = Pattern.compile(WORDS);
    private static final Pattern TYPE_NAME = Pattern.compile("(" + WORDS + "\\.)?" + WORDS);

    /** A port exists while an option is at least so high. */
    private record Threshold(Option<Integer> count, int least) {}

    private final String type;
    private final Family family;
    private final String help;
    private final List<Port> ports = new ArrayList<>();
    private final List<String> aliases = new ArrayList<>();

    private final List<Option<?>> onFace = new ArrayList<>();
    private final List<Output> followed = new ArrayList<>();
    private boolean plotOnFace;

    /** These are by the name that a port has. */
    private final Map<String, Input> bypasses = new HashMap<>();

    private final Map<String, Threshold> thresholds = new HashMap<>();
    private final Map<String, Port> formerNames = new HashMap<>();

    private Declaration(String type, Family family, String help) {
        this.type = type;
        this.family = family;
        this.help = help;
    }

    /**
     * Starts a declaration.
     *
     * @param type {@code vendor.name}, in lower case; only Rosin's own types have no vendor
     */
    public static Declaration of(String type, Family family, String help) {
        require(TYPE_NAME.matcher(type).matches(), "'" + type + "' is not a type name such as acme.wave-folder");
        return new Declaration(type, family, help);
    }

    /** This declaration with more ports, in the order in which they are shown. */
    public Declaration ports(Port... more) {
        Declaration next = copy();
        for (Port port : more) {
            String name = port.name();
            require(PORT_NAME.matcher(name).matches(), "'" + name + "' is not a port name such as key-scale");
            require(next.ports.stream().noneMatch(other -> other.name().equals(name)), "two ports are named " + name);
            require(!formerNames.containsKey(name), name + " is already the former name of a port");
            next.ports.add(port);
        }
        return next;
    }

    /** This declaration with more ports, which an instance has only while an option counts at least so many. */
    public Declaration portsFrom(Option<Integer> count, int least, Port... more) {
        require(declares(count), "the option that counts ports is declared before them");
        Declaration next = ports(more);
        for (Port port : more) {
            next.thresholds.put(port.name(), new Threshold(count, least));
        }
        return next;
    }

    /** Whether an instance has a port, given the values of its options that {@linkplain #portsFrom count} ports. */
    public boolean has(Port port, ToIntFunction<Option<Integer>> counts) {
        Threshold threshold = thresholds.get(port.name());
        return threshold == null || counts.applyAsInt(threshold.count()) >= threshold.least();
    }

    /** This declaration with other words that people search for it by, such as {@code vco}. */
    public Declaration alsoCalled(String... words) {
        Declaration next = copy();
        for (String word : words) {
            next.aliases.add(word.strip().toLowerCase(Locale.ROOT));
        }
        return next;
    }

    /** The other words that it is found by, in lower case. */
    public List<String> aliases() {
        return List.copyOf(aliases);
    }

    /** This declaration with options that are shown and edited on the module's face, in place of its first choice. */
    public Declaration onFace(Option<?>... options) {
        require(Arrays.stream(options).allMatch(this::declares), "an option on the face is already declared");
        Declaration next = copy();
        next.onFace.addAll(List.of(options));
        return next;
    }

    /** The options on its face. */
    public List<Option<?>> faceOptions() {
        return onFace.isEmpty()
                ? ports(Option.class).stream()
                        .<Option<?>>map(option -> option)
                        .filter(option -> option.kind() == Option.Kind.CHOICE)
                        .limit(1)
                        .toList()
                : List.copyOf(onFace);
    }

    /**
     * This declaration with its {@linkplain ModuleType#plot plot} on the module's face.
     *
     * @param lighting any output that the plot is {@linkplain Plot#litBy lit by}
     */
    public Declaration plotOnFace(Output... lighting) {
        require(Arrays.stream(lighting).allMatch(this::declares), "an output that lights a plot is already declared");
        Declaration next = copy();
        next.plotOnFace = true;
        next.followed.addAll(List.of(lighting));
        return next;
    }

    public boolean hasPlotOnFace() {
        return plotOnFace;
    }

    /** The outputs that light its plot. */
    public List<Output> followed() {
        return List.copyOf(followed);
    }

    /** All of them, also those that an instance may not {@linkplain #has have}. */
    public List<Port> ports() {
        return Collections.unmodifiableList(ports);
    }

    /** The ports of one kind, such as {@code Knob.class}. */
    public <P extends Port> List<P> ports(Class<P> kind) {
        return ports.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** This declaration with an input that goes straight to an output while the module is bypassed. */
    public Declaration bypass(Input from, Output to) {
        require(declares(from) && declares(to), "a bypass joins two ports that are already declared");
        require(from.carriesNotes() == to.carriesNotes(), "a bypass cannot join notes and a signal");
        Declaration next = copy();
        next.bypasses.put(to.name(), from);
        return next;
    }

    /** The input that an output carries while the module is bypassed. An output with none falls silent. */
    public Optional<Input> bypassTo(Output output) {
        return Optional.ofNullable(bypasses.get(output.name()));
    }

    /** This declaration with a name that a port had in an earlier version, so that older patches still reach it. */
    public Declaration formerly(Port port, String name) {
        require(declares(port), "a former name belongs to a port that is already declared");
        require(PORT_NAME.matcher(name).matches(), "'" + name + "' is not a port name such as key-scale");
        require(port(name).isEmpty(), "two ports are or were named " + name);
        Declaration next = copy();
        next.formerNames.put(name, port(port.name()).orElseThrow());
        return next;
    }

    /** The port that has or {@linkplain #formerly had} this name, in any letter case. */
    public Optional<Port> port(String name) {
        return ports.stream()
                .filter(port -> port.name().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> Optional.ofNullable(formerNames.get(name.toLowerCase(Locale.ROOT))));
    }

    public String type() {
        return type;
    }

    public Family family() {
        return family;
    }

    public String help() {
        return help;
    }

    /** A port that was given its help on the way in is still the same port. */
    private boolean declares(Port port) {
        return ports(port.getClass()).stream().anyMatch(own -> own.name().equals(port.name()));
    }

    private Declaration copy() {
        Declaration copy = new Declaration(type, family, help);
        copy.ports.addAll(ports);
        copy.aliases.addAll(aliases);
        copy.onFace.addAll(onFace);
        copy.followed.addAll(followed);
        copy.plotOnFace = plotOnFace;
        copy.bypasses.putAll(bypasses);
        copy.thresholds.putAll(thresholds);
        copy.formerNames.putAll(formerNames);
        return copy;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
