package dev.rosin.modules.samplers;

import dev.rosin.api.DataFile;
import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes zones of an SFZ's regions, and reads each of their samples once. */
final class SfzZones {
    /** Regions with these play on something else than a plain key, and would otherwise all sound at once. */
    private static final Pattern OTHER_TRIGGERS = Pattern.compile(
            "(on|start)_(lo|hi)(hd)?cc\\d+|sw_down|sw_previous|(lo|hi)(chanaft|polyaft|bend|bpm|timer|prog)");

    /** Rosin's channel strip already gives these their usual effect on level and pan. */
    private static final Set<Integer> MIXING_CONTROLLERS = Set.of(7, 10, 11);

    private static final int LONGEST_ROUND = 100;

    private record Loaded(SampleStore.Sample sample, Recording sound) {}

    private final DataFile file;
    private final SampleStore store;
    private final Map<Integer, Response> curves;
    private final Remarks remarks;
    private final Map<String, Optional<Loaded>> samples = new HashMap<>();

    /** Equal curves are one object, by what they were made from. */
    private final Map<Object, Response> responses = new HashMap<>();

    private int firstKeyswitch = -1;
    private int statedKeyswitch = -1;

    SfzZones(DataFile file, SampleStore store, Map<Integer, Response> curves, Remarks remarks) {
        this.file = file;
        this.store = store;
        this.curves = curves;
        this.remarks = remarks;
    }

    /** The keyswitch that counts at the start: the one that is stated, or else the first. */
    int keyswitch() {
        return statedKeyswitch < 0 ? firstKeyswitch : statedKeyswitch;
    }

    /** None if no key can play it, or its sample cannot be read. */
    Optional<Zone> zone(SfzOpcodes region, SfzOpcodes control) {
        int shift = control.whole("note_offset", 0) + 12 * control.whole("octave_offset", 0);
        String trigger = region.word("trigger", "attack");
        Map<Criterion, Criterion.Span> criteria = criteria(region, trigger, shift);
        boolean playable = !region.hasAny(OTHER_TRIGGERS)
                && criteria.values().stream().allMatch(span -> span.high() >= Math.max(0, span.low()));
        String folder = control.take("default_path").map(SfzText.Opcode::value).orElse("");
        Optional<Loaded> loaded =
                region.take("sample").filter(named -> playable).flatMap(named -> load(folder, named));
        Optional<Zone> zone = loaded.map(found -> zone(region, found, criteria, trigger, shift));
        region.leaveOut(name -> zone.isPresent() || OTHER_TRIGGERS.matcher(name).matches());
        return zone;
    }

    private Zone zone(
            SfzOpcodes region, Loaded loaded, Map<Criterion, Criterion.Span> criteria, String trigger, int shift) {
        Optional<Recording.Loop> own = loaded.sound().loop();
        int frames = loaded.sample().frames();
        Zone.Passage passage = Zone.Passage.within(
                loaded.sample(),
                region.number("offset").orElse(0.0),
                region.number("end").orElse(frames - 1.0) + 1,
                region.number("loop_start")
                        .orElse(own.map(loop -> (double) loop.first()).orElse(0.0)),
                region.number("loop_end")
                                .orElse(own.map(loop -> (double) loop.last()).orElse(frames - 1.0))
                        + 1);
        Zone.Playing playing = switch (region.word("loop_mode", own.isPresent() ? "loop_continuous" : "")) {
            case "one_shot" -> Zone.Playing.ONE_SHOT;
            case "loop_continuous" -> Zone.Playing.LOOP;
            case "loop_sustain" -> Zone.Playing.LOOP_WHILE_HELD;
            default -> Zone.Playing.PLAIN;
        };
        Map<Integer, Double> points = region.numbered("amp_velcurve_");
        boolean byPower = !region.word("xf_velcurve", "power").equals("gain");
        return new Zone(
                passage,
                trigger.startsWith("release") ? Zone.Playing.ON_RELEASE : playing,
                criteria,
                traits(region, loaded.sound(), shift),
                depths(region),
                points.isEmpty()
                        ? Response.SQUARE
                        : responses.computeIfAbsent(points, first -> Response.through(points)),
                crossfade(
                        region.whole("xfin_lovel", 0),
                        region.whole("xfin_hivel", 0),
                        region.whole("xfout_lovel", Response.HIGHEST),
                        region.whole("xfout_hivel", Response.HIGHEST),
                        byPower));
    }

    private Map<Criterion, Criterion.Span> criteria(SfzOpcodes region, String trigger, int shift) {
        Map<Criterion, Criterion.Span> criteria = new HashMap<>();
        int highest = region.whole("hikey", Response.HIGHEST - shift);
        criteria.put(
                Criterion.KEY,
                new Criterion.Span(region.whole("lokey", -shift) + shift, highest < 0 ? -1 : highest + shift));
        criteria.put(
                Criterion.VELOCITY,
                new Criterion.Span(region.whole("lovel", 0), region.whole("hivel", Response.HIGHEST)));
        Map<Integer, Double> lows = region.numbered("locc");
        Map<Integer, Double> highs = region.numbered("hicc");
        region.numbered("lohdcc").forEach((number, share) -> lows.put(number, Math.ceil(share * Response.HIGHEST)));
        region.numbered("hihdcc").forEach((number, share) -> highs.put(number, share * Response.HIGHEST));
        Stream.concat(lows.keySet().stream(), highs.keySet().stream())
                .forEach(number -> criteria.put(
                        new Criterion(Criterion.Kind.CONTROLLER, number),
                        new Criterion.Span(
                                lows.getOrDefault(number, 0.0).intValue(),
                                highs.getOrDefault(number, 127.0).intValue())));
        keyswitches(region, shift).ifPresent(keys -> criteria.put(Criterion.KEYSWITCH, keys));
        int round = Math.min(LONGEST_ROUND, region.whole("seq_length", 1));
        int turn = region.whole("seq_position", 1) - 1;
        if (round > 1) {
            criteria.put(new Criterion(Criterion.Kind.TURN, round), new Criterion.Span(turn, turn));
        }
        int from = (int) Math.round(region.number("lorand").orElse(0.0) * Criterion.MIDI_VALUES);
        int to = (int) Math.round(region.number("hirand").orElse(1.0) * Criterion.MIDI_VALUES);
        if (from > 0 || to < Criterion.MIDI_VALUES) {
            criteria.put(new Criterion(Criterion.Kind.CHANCE, 0), new Criterion.Span(from, to - 1));
        }
        if (trigger.equals("first") || trigger.equals("legato")) {
            criteria.put(
                    new Criterion(Criterion.Kind.OTHERS_DOWN, 0),
                    trigger.equals("first") ? new Criterion.Span(0, 0) : new Criterion.Span(1, Response.HIGHEST));
        }
        return criteria;
    }

    /** The keys that some region listens for are the switches, so the stated range of them is not needed. */
    private Optional<Criterion.Span> keyswitches(SfzOpcodes region, int shift) {
        region.take("sw_lokey");
        region.take("sw_hikey");
        statedKeyswitch = region.whole("sw_default", statedKeyswitch - shift) + shift;
        int last = region.whole("sw_last", -1 - shift);
        int low = region.whole("sw_lolast", last) + shift;
        int high = region.whole("sw_hilast", Math.max(last, low - shift)) + shift;
        if (low < 0 || low > high || high > Response.HIGHEST) {
            return Optional.empty();
        }
        firstKeyswitch = firstKeyswitch < 0 ? low : firstKeyswitch;
        return Optional.of(new Criterion.Span(low, high));
    }

    private static Map<Trait, Double> traits(SfzOpcodes region, Recording sound, int shift) {
        Map<Trait, Double> traits = new EnumMap<>(Trait.class);
        boolean ownRoot = region.takeIf("pitch_keycenter", "sample");
        for (Trait trait : Trait.values()) {
            region.number(trait.opcode).ifPresent(value -> traits.put(trait, value));
        }
        double stated = traits.getOrDefault(Trait.ROOT, Trait.ROOT.initial) + shift;
        traits.put(
                Trait.ROOT,
                ownRoot && sound.root().isPresent()
                        ? 69 + 12 * StrictMath.log(sound.root().getAsDouble() / 440) / StrictMath.log(2)
                        : stated);
        traits.merge(Trait.TUNE, 100 * region.number("transpose").orElse(0.0), Double::sum);
        for (String level : List.of("global_", "master_", "group_")) {
            region.number(level + "volume").ifPresent(more -> traits.merge(Trait.VOLUME, more, Double::sum));
            region.number(level + "tune").ifPresent(more -> traits.merge(Trait.TUNE, more, Double::sum));
            region.number(level + "amplitude")
                    .ifPresent(share -> traits.merge(Trait.AMPLITUDE, share, (a, b) -> a * b / 100));
        }
        return traits;
    }

    private Map<Zone.Influence, Double> depths(SfzOpcodes region) {
        Map<Zone.Influence, Double> depths = new LinkedHashMap<>();
        for (Trait trait : Trait.values()) {
            Map<Integer, Double> shapes = region.numbered(trait.opcode + "_curvecc");
            region.numbered(trait.opcode + "_oncc").forEach((number, depth) -> {
                Response curve = curves.getOrDefault(
                        shapes.getOrDefault(number, 0.0).intValue(), Objects.requireNonNull(curves.get(0)));
                if (!(MIXING_CONTROLLERS.contains(number) && trait.compareTo(Trait.PAN) <= 0)) {
                    depths.put(new Zone.Influence(trait, number, curve), depth);
                }
            });
        }
        boolean byPower = !region.word("xf_cccurve", "power").equals("gain");
        List<Map<Integer, Double>> edges = Stream.of("xfin_locc", "xfin_hicc", "xfout_locc", "xfout_hicc")
                .<Map<Integer, Double>>map(region::numbered)
                .toList();
        edges.stream().flatMap(edge -> edge.keySet().stream()).forEach(number -> {
            IntUnaryOperator edge = which -> edges.get(which)
                    .getOrDefault(number, which < 2 ? 0.0 : Response.HIGHEST)
                    .intValue();
            depths.put(
                    new Zone.Influence(
                            Trait.AMPLITUDE,
                            number,
                            crossfade(
                                    edge.applyAsInt(0),
                                    edge.applyAsInt(1),
                                    edge.applyAsInt(2),
                                    edge.applyAsInt(3),
                                    byPower)),
                    100.0);
        });
        return depths;
    }

    private Response crossfade(int inFrom, int inTo, int outFrom, int outTo, boolean byPower) {
        return responses.computeIfAbsent(
                List.of(inFrom, inTo, outFrom, outTo, byPower),
                first -> Response.of(x -> {
                    double value = Math.rint(x * Response.HIGHEST);
                    double in =
                            value >= inTo ? 1 : Math.max(0, (value - inFrom) / Math.max(1.0, inTo - (double) inFrom));
                    double out = value <= outFrom
                            ? 1
                            : Math.max(0, (outTo - value) / Math.max(1.0, outTo - (double) outFrom));
                    return byPower ? Math.sqrt(in * out) : in * out;
                }));
    }

    private Optional<Loaded> load(String folder, SfzText.Opcode named) {
        if (named.value().startsWith("*")) {
            if (!named.value().equalsIgnoreCase("*silence")) {
                remarks.leaveOut("sample=" + named.value());
            }
            return Optional.empty();
        }
        String path = folder + (folder.matches("(?s)(.*[/\\\\])?") ? "" : "/") + named.value();
        return samples.computeIfAbsent(path, first -> {
            Recording sound;
            try {
                sound = file.sample(path);
            } catch (SettingException unreadable) {
                remarks.add(named.place() + ": " + unreadable.getMessage());
                return Optional.empty();
            }
            return Optional.of(new Loaded(store.add(sound), sound));
        });
    }
}
