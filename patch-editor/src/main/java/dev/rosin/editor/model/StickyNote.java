package dev.rosin.editor.model;

import dev.rosin.api.Unit;
import dev.rosin.io.Failure;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A text on the canvas. A patch keeps them as {@code "notes": [{"at": [40, 400], "text": "..."}]}. */
public record StickyNote(Map<String, Value> fields) {
    private static final String KEY = "notes";

    public static StickyNote of(double x, double y, String text) {
        return new StickyNote(Map.of()).at(x, y).withText(text);
    }

    /** A patch's notes. Plain text under their key, as a person might write it, is a note too. */
    public static List<StickyNote> in(Patch patch) {
        return JsonObjects.get(patch.others(), KEY).map(Value::asItems).orElse(List.of()).stream()
                .map(item ->
                        new StickyNote(item instanceof Value.Fields object ? object.fields() : Map.of("text", item)))
                .toList();
    }

    /** The patch with these notes in place of its own. */
    public static Patch put(Patch patch, List<StickyNote> notes) {
        if (notes.equals(in(patch))) {
            return patch;
        }
        List<Value> items =
                notes.stream().<Value>map(note -> new Value.Fields(note.fields)).toList();
        return patch.withOthers(JsonObjects.with(patch.others(), KEY, items.isEmpty() ? null : new Value.Items(items)));
    }

    /** The patch with a note replaced, or added if the index is past the last. A blank note is removed. */
    public static Patch put(Patch patch, int index, StickyNote note) {
        List<StickyNote> notes = new ArrayList<>(in(patch));
        if (index < notes.size()) {
            notes.remove(index);
        }
        if (!note.text().isBlank()) {
            notes.add(Math.min(index, notes.size()), note);
        }
        return put(patch, notes);
    }

    public String text() {
        return JsonObjects.get(fields, "text").map(Value::asText).orElse("");
    }

    public double x() {
        return coordinate(0);
    }

    public double y() {
        return coordinate(1);
    }

    public StickyNote at(double x, double y) {
        return new StickyNote(JsonObjects.with(fields, "at", new Value.Items(List.of(Value.of(x), Value.of(y)))));
    }

    public StickyNote withText(String text) {
        return new StickyNote(JsonObjects.with(fields, "text", new Value.Text(text)));
    }

    private double coordinate(int axis) {
        List<Value> at = JsonObjects.get(fields, "at").map(Value::asItems).orElse(List.of());
        try {
            return at.size() == 2 ? Quantities.parse(at.get(axis).asText(), Unit.NUMBER) : 0;
        } catch (Failure noNumber) {
            return 0;
        }
    }
}
