package dev.rosin.modules.samplers;

import dev.rosin.api.DataFile;
import dev.rosin.api.SettingException;
import dev.rosin.api.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an SFZ instrument: it gathers each region's opcodes from the headers above it, and makes zones of them. */
final class Sfz implements SfzText.Listener {
    /** From the widest to the narrowest. A header starts its own afresh, and all after it. */
    private static final List<String> LEVELS = List.of("global", "master", "group", "region");

    /** Over all regions, with those that each inherits. */
    private static final int MOST_OPCODES = 5_000_000;

    private static final Map<String, String> OLDER_NAMES = Map.of(
            "loopmode",
            "loop_mode",
            "loopstart",
            "loop_start",
            "loopend",
            "loop_end",
            "pitch",
            "tune",
            "gain",
            "volume");

    /** The three ways to spell a controller's effect on something. */
    private static final Pattern BY_CONTROLLER = Pattern.compile(
            "(volume|gain|amplitude|pan|pitch|tune|delay|amp_veltrack|ampeg_[a-z]+?)(?:_on|_|(_curve))?cc(\\d+)");

    /** A region, and the control header's opcodes as they were there. */
    private record Region(Map<String, SfzText.Opcode> opcodes, Map<String, SfzText.Opcode> control) {}

    private final DataFile file;
    private final Remarks remarks;
    private final List<Map<String, SfzText.Opcode>> levels = LEVELS.stream()
            .<Map<String, SfzText.Opcode>>map(level -> new HashMap<>())
            .toList();
    private final Map<String, SfzText.Opcode> control = new HashMap<>();
    private final Map<String, SfzText.Opcode> paths = new HashMap<>();
    private final List<Map<String, SfzText.Opcode>> curves = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private String header = "global";
    private int opcodes;

    Sfz(DataFile file, Remarks remarks) {
        this.file = file;
        this.remarks = remarks;
    }

    SampledInstrument read() {
        new SfzText(file, remarks, this).read();
        endRegion();
        if (regions.isEmpty()) {
            throw new SettingException(
                    Multisample.FILE, file.name() + ": this is neither a SoundFont nor an SFZ with a <region>");
        }
        SampleStore store = new SampleStore();
        SfzZones maker = new SfzZones(file, store, curves(), remarks);
        List<Zone> zones = new ArrayList<>();
        for (Region region : regions) {
            maker.zone(new SfzOpcodes(region.opcodes(), remarks), new SfzOpcodes(region.control(), remarks))
                    .ifPresent(zones::add);
        }
        if (zones.isEmpty()) {
            throw remarks.refusal("none of its regions has a sample that a key plays");
        }
        return SampledInstrument.of(zones, store, controllers(), maker.keyswitch(), Table.of(0));
    }

    @Override
    public void header(String name) {
        endRegion();
        header = name;
        if (LEVELS.contains(name)) {
            levels.subList(LEVELS.indexOf(name), levels.size()).forEach(Map::clear);
        } else if (name.equals("curve")) {
            curves.add(new HashMap<>());
        } else if (!name.equals("control")) {
            remarks.leaveOut("<" + name + ">");
        }
    }

    @Override
    public void opcode(String typed, SfzText.Opcode opcode) {
        String name = usualName(typed);
        if (name.matches("default_path|note_offset|octave_offset")) {
            paths.put(name, opcode);
        } else if (header.equals("control") || name.startsWith("set_")) {
            control.put(name, opcode);
        } else if (header.equals("curve")) {
            curves.get(curves.size() - 1).put(name, opcode);
        } else if (LEVELS.contains(header)) {
            (name.equals("key") ? List.of("lokey", "hikey", "pitch_keycenter") : List.of(name))
                    .forEach(each -> levels.get(LEVELS.indexOf(header)).put(each, opcode));
        }
    }

    private void endRegion() {
        if (header.equals("region")) {
            Map<String, SfzText.Opcode> all = new HashMap<>();
            levels.forEach(all::putAll);
            regions.add(new Region(all, Map.copyOf(paths)));
            opcodes += all.size();
            if (regions.size() > SampledInstrument.MOST_ZONES || opcodes > MOST_OPCODES) {
                throw new SettingException(
                        Multisample.FILE,
                        file.name() + ": it has more than the limit of " + SampledInstrument.MOST_ZONES
                                + " regions, or of " + MOST_OPCODES + " opcodes in them");
            }
        }
    }

    private static String usualName(String name) {
        Matcher parts = BY_CONTROLLER.matcher(name);
        return parts.matches()
                ? OLDER_NAMES.getOrDefault(parts.group(1), parts.group(1))
                        + (parts.group(2) == null ? "_oncc" : "_curvecc")
                        + parts.group(3)
                : OLDER_NAMES.getOrDefault(name, name);
    }

    /** Volume, pan and expression start as General MIDI has them. */
    private Map<Integer, Double> controllers() {
        Map<Integer, Double> values = new HashMap<>(Map.of(7, 100.0, 10, 64.0, 11, 127.0));
        SfzOpcodes settings = new SfzOpcodes(control, remarks);
        values.putAll(settings.numbered("set_cc"));
        Stream.of("set_hdcc", "set_realcc")
                .forEach(stem -> settings.numbered(stem)
                        .forEach((number, share) -> values.put(number, share * Response.HIGHEST)));
        values.replaceAll((number, value) -> Math.max(0, Math.min(Response.HIGHEST, value)));
        settings.leaveOut(name -> !name.startsWith("hint_"));
        return values;
    }

    /** The format's seven, and the file's own. */
    private Map<Integer, Response> curves() {
        Map<Integer, Response> all = new HashMap<>(Map.of(
                0, Response.of(x -> x),
                1, Response.of(x -> 2 * x - 1),
                2, Response.of(x -> 1 - x),
                3, Response.of(x -> 1 - 2 * x),
                4, Response.SQUARE,
                5, Response.of(Math::sqrt),
                6, Response.of(x -> Math.sqrt(1 - x))));
        for (Map<String, SfzText.Opcode> curve : curves) {
            SfzOpcodes points = new SfzOpcodes(curve, remarks);
            points.number("curve_index")
                    .ifPresent(index -> all.put(index.intValue(), Response.through(points.numbered("v"))));
        }
        return all;
    }
}
