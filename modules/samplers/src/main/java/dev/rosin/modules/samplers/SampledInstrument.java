package dev.rosin.modules.samplers;

import dev.rosin.api.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a file holds, ready to be played.
 *
 * @param controllers each controller's value before MIDI gives one, from 0 to 127
 * @param keyswitch the keyswitch that counts before one is played
 * @param presets for each of 129 banks and each program, the preset's number among those that were read
 */
record SampledInstrument(
        List<Zone> zones,
        ZoneTree tree,
        Table samples,
        Map<Integer, Double> controllers,
        int keyswitch,
        Table presets) {
    static final int MOST_ZONES = 100_000;

    static SampledInstrument of(
            List<Zone> zones, SampleStore store, Map<Integer, Double> controllers, int keyswitch, Table presets) {
        return new SampledInstrument(
                List.copyOf(zones), new ZoneTree(zones), store.table(), Map.copyOf(controllers), keyswitch, presets);
    }

    /** The keys that are keyswitches. */
    Criterion.Span keyswitches() {
        List<Criterion.Span> spans = zones.stream()
                .map(zone -> zone.criteria().get(Criterion.KEYSWITCH))
                .filter(Objects::nonNull)
                .toList();
        return new Criterion.Span(
                spans.stream().mapToInt(Criterion.Span::low).min().orElse(0),
                spans.stream().mapToInt(Criterion.Span::high).max().orElse(0));
    }
}
