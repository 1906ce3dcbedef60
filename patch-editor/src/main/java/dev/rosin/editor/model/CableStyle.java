package dev.rosin.editor.model;

import dev.rosin.patch.Cable;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * How a cable is drawn. Neither has any effect on the sound.
 *
 * @param colour one of {@link #COLOURS}, or empty for that of its output
 * @param via the name by which it is sent with no line, or empty
 */
public record CableStyle(String colour, String via) {
    public static final List<String> COLOURS =
            List.of("yellow", "blue", "pink", "green", "purple", "orange", "teal", "brown", "grey");

    static final CableStyle PLAIN = new CableStyle("", "");

    private static final String COLOUR = "colour";
    private static final String VIA = "via";

    public static CableStyle of(Cable cable) {
        String colour = JsonObjects.get(cable.others(), COLOUR)
                .or(() -> JsonObjects.get(cable.others(), "color"))
                .map(name -> name.asText().strip().toLowerCase(Locale.ROOT).replace("gray", "grey"))
                .orElse("");
        return new CableStyle(COLOURS.contains(colour) ? colour : "", JsonObjects.text(cable.others(), VIA));
    }

    public CableStyle withColour(String changed) {
        return new CableStyle(changed, via);
    }

    public CableStyle withVia(String changed) {
        return new CableStyle(colour, changed);
    }

    public Cable applyTo(Cable cable) {
        Map<String, Value> others =
                JsonObjects.withText(JsonObjects.with(cable.others(), "color", null), COLOUR, colour);
        return new Cable(
                cable.from(), cable.to(), cable.amount(), cable.semitones(), JsonObjects.withText(others, VIA, via));
    }
}
