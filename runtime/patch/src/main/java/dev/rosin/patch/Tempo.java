package dev.rosin.patch;

import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.io.Failure;

/** A patch's own tempo, in beats a minute. It counts while no song or MIDI clock gives one. */
public final class Tempo {
    public static final String KEY = "tempo";
    public static final Range RANGE = new Range(Unit.NUMBER, 10, 999, 120);

    private Tempo() {}

    /** One that cannot be read counts as unset. */
    public static double of(Patch patch) {
        try {
            return JsonObjects.get(patch.others(), KEY)
                    .map(value -> parse(value.asText()))
                    .orElse(RANGE.initial());
        } catch (Failure unreadable) {
            return RANGE.initial();
        }
    }

    /**
     * Reads {@code 96} or {@code 96 bpm}.
     *
     * @throws Failure if it is no tempo
     */
    public static double parse(String text) {
        double tempo = Quantities.parse(text.replaceFirst("(?i)(?<=\\d)\\h*bpm\\h*$", ""), Unit.NUMBER);
        if (!RANGE.contains(tempo)) {
            throw new Failure("a tempo is from " + Quantities.format(RANGE) + " beats a minute");
        }
        return tempo;
    }
}
