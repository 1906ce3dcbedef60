package dev.rosin.modules.samplers;

import dev.rosin.api.DataFile;
import dev.rosin.api.SettingException;
import dev.rosin.api.Table;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads one preset of a SoundFont 2, or all of them, and only the samples that those play. */
final class SoundFont {
    static final int DRUM_BANK = 128;

    private static final int PROGRAMS = 128;
    private static final int NAME_LENGTH = 20;
    private static final int MOST_PRESETS = 4096;

    /** How many generators, and pairs of a preset's zone and an instrument's, are looked at. */
    private static final int MOST_WORK = 2_000_000;

    private static final int IN_ROM = 0x8000;
    private static final int COMPRESSED = 0x10;

    /** A preset, whose zones are those from one number up to another. */
    private record Preset(String name, int bank, int program, int from, int to) {}

    private final DataFile file;
    private final Remarks remarks;
    private final SoundFontChunks chunks;
    private final List<ByteBuffer> instruments;
    private final List<ByteBuffer> sampleHeaders;
    private final Bags presetZones;
    private final Bags instrumentZones;
    private final SampleStore store = new SampleStore();
    private final Map<Integer, SampleStore.Sample> samples = new HashMap<>();
    private final Map<Integer, List<Map<Integer, Integer>>> zonesOfInstrument = new HashMap<>();
    private final List<Zone> zones = new ArrayList<>();
    private int work;

    SoundFont(DataFile file, Remarks remarks) {
        this.file = file;
        this.remarks = remarks;
        chunks = new SoundFontChunks(file);
        instruments = chunks.records("inst", 22);
        sampleHeaders = chunks.records("shdr", 46);
        presetZones = new Bags(chunks.records("pbag", 4), chunks.records("pgen", 4));
        instrumentZones = new Bags(chunks.records("ibag", 4), chunks.records("igen", 4));
    }

    static boolean is(DataFile file) {
        return new String(file.bytes(0, 12), StandardCharsets.ISO_8859_1).matches("(?s)RIFF....sfbk");
    }

    /** {@code wanted} is a program from 1, a name, or blank for all. */
    SampledInstrument read(String wanted, int bank) {
        List<Preset> all = presets();
        List<Preset> read = wanted.isBlank() ? all : List.of(find(all, wanted.strip(), bank));
        for (int i = 0; i < read.size(); i++) {
            Criterion.Span only = new Criterion.Span(i, i);
            for (Map<Integer, Integer> outer :
                    presetZones.zones(read.get(i).from(), read.get(i).to(), Generators.INSTRUMENT)) {
                for (Map<Integer, Integer> inner : instrument(number(outer, Generators.INSTRUMENT))) {
                    add(
                            new Generators(outer, inner),
                            number(inner, Generators.SAMPLE),
                            new Criterion(Criterion.Kind.PRESET, read.size()),
                            only);
                }
            }
        }
        if (zones.isEmpty()) {
            throw remarks.refusal("it has no sample to play there");
        }
        if (chunks.has("imod", 10) || chunks.has("pmod", 10)) {
            remarks.leaveOut("modulators");
        }
        return SampledInstrument.of(zones, store, Map.of(), 0, choices(read));
    }

    private List<Preset> presets() {
        List<ByteBuffer> headers = chunks.records("phdr", 38);
        if (headers.size() < 2 || headers.size() > MOST_PRESETS) {
            throw chunks.damage("it has no preset, or more than the limit of " + MOST_PRESETS);
        }
        return IntStream.range(0, headers.size() - 1)
                .mapToObj(i -> new Preset(
                        SoundFontChunks.text(headers.get(i), 0, NAME_LENGTH),
                        headers.get(i).getChar(22),
                        headers.get(i).getChar(20),
                        headers.get(i).getChar(24),
                        headers.get(i + 1).getChar(24)))
                .sorted(Comparator.comparingInt(Preset::bank).thenComparingInt(Preset::program))
                .toList();
    }

    private Preset find(List<Preset> all, String wanted, int bank) {
        return all.stream()
                .filter(preset -> preset.bank() == bank && wanted.matches("0*" + (preset.program() + 1) + "(\\.0*)?"))
                .findFirst()
                .or(() -> all.stream()
                        .filter(preset -> preset.name().equalsIgnoreCase(wanted))
                        .min(Comparator.comparing(preset -> preset.bank() != bank)))
                .orElseThrow(() -> new SettingException(
                        Multisample.PRESET,
                        file.name() + " has no preset '" + wanted + "' in bank " + bank + ". "
                                + all.stream()
                                        .sorted(Comparator.comparing((Preset preset) -> !preset.name()
                                                        .toLowerCase(Locale.ROOT)
                                                        .contains(wanted.toLowerCase(Locale.ROOT)))
                                                .thenComparing(preset -> preset.bank() != bank))
                                        .limit(8)
                                        .map(preset -> preset.name() + " (" + (preset.program() + 1) + " in bank "
                                                + preset.bank() + ")")
                                        .collect(Collectors.joining(", ", "Among those that it has are ", ""))));
    }

    /** A bank that lacks a program gives bank 0's, a missing kit the first kit, and all else the first preset. */
    private static Table choices(List<Preset> read) {
        Map<Integer, Integer> known = new HashMap<>();
        for (int i = 0; i < read.size(); i++) {
            known.putIfAbsent(read.get(i).bank() * PROGRAMS + read.get(i).program(), i);
        }
        return Table.of(
                (DRUM_BANK + 1) * PROGRAMS,
                place -> known.getOrDefault(
                        place,
                        known.getOrDefault(
                                place / PROGRAMS == DRUM_BANK ? DRUM_BANK * PROGRAMS : place % PROGRAMS, 0)));
    }

    private List<Map<Integer, Integer>> instrument(int number) {
        return zonesOfInstrument.computeIfAbsent(
                number,
                first -> instrumentZones.zones(
                        instruments.get(number).getChar(NAME_LENGTH),
                        instruments.get(number + 1).getChar(NAME_LENGTH),
                        Generators.SAMPLE));
    }

    private void add(Generators generators, int sampleNumber, Criterion preset, Criterion.Span only) {
        count();
        ByteBuffer header = sampleHeaders.get(sampleNumber);
        if ((header.getChar(44) & COMPRESSED) != 0) {
            throw new SettingException(
                    Multisample.FILE,
                    file.name()
                            + ": this is a compressed SoundFont 3. Convert it to .sf2, for instance with Polyphone");
        }
        long start = Integer.toUnsignedLong(header.getInt(20));
        int frames = (int) (Math.min(Integer.toUnsignedLong(header.getInt(24)), chunks.frames()) - start);
        Criterion.Span keys = generators.keys();
        Criterion.Span velocities = generators.velocities();
        if (start >= chunks.frames() || frames <= 0 || header.getInt(36) <= 0 || (header.getChar(44) & IN_ROM) != 0) {
            remarks.add(file.name() + ": its sample '" + SoundFontChunks.text(header, 0, NAME_LENGTH)
                    + "' is not in the file");
        } else if (keys.low() <= keys.high() && velocities.low() <= velocities.high()) {
            SampleStore.Sample sample = samples.computeIfAbsent(sampleNumber, first -> {
                int place = store.add(frames, () -> chunks.samples(start, frames));
                return new SampleStore.Sample(place, place, frames, header.getInt(36));
            });
            zones.add(new Zone(
                    generators.passage(
                            sample,
                            Integer.toUnsignedLong(header.getInt(28)) - start,
                            Integer.toUnsignedLong(header.getInt(32)) - start),
                    generators.playing(),
                    Map.of(preset, only, Criterion.KEY, keys, Criterion.VELOCITY, velocities),
                    generators.traits(Byte.toUnsignedInt(header.get(40)), header.get(41)),
                    Map.of(),
                    Response.SQUARE,
                    Response.FLAT));
            generators.leftOut().forEach(remarks::leaveOut);
        }
    }

    private void count() {
        if (++work > MOST_WORK || zones.size() >= SampledInstrument.MOST_ZONES) {
            throw new SettingException(
                    Multisample.FILE,
                    file.name() + ": it has more than the limit of " + SampledInstrument.MOST_ZONES
                            + " zones. Set preset to one of them");
        }
    }

    private static int number(Map<Integer, Integer> zone, int generator) {
        return Objects.requireNonNull(zone.get(generator)) & 0xFFFF;
    }

    /** The zones of all presets, or of all instruments. Each bag says where its generators start. */
    private final class Bags {
        private final List<ByteBuffer> bags;
        private final List<ByteBuffer> generators;

        Bags(List<ByteBuffer> bags, List<ByteBuffer> generators) {
            this.bags = bags;
            this.generators = generators;
        }

        /** A first zone that names nothing to play holds what the others share. */
        List<Map<Integer, Integer>> zones(int from, int to, int naming) {
            List<Map<Integer, Integer>> found = new ArrayList<>();
            Map<Integer, Integer> shared = Map.of();
            for (int bag = from; bag < to; bag++) {
                count();
                Map<Integer, Integer> zone = new HashMap<>(shared);
                for (int i = bags.get(bag).getChar(0); i < bags.get(bag + 1).getChar(0); i++) {
                    count();
                    zone.put(Math.min(generators.get(i).getChar(0), Generators.UNUSED), (int)
                            generators.get(i).getShort(2));
                }
                if (zone.containsKey(naming)) {
                    found.add(zone);
                } else if (bag == from) {
                    shared = zone;
                }
            }
            return found;
        }
    }
}
