package dev.rosin.patch;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON value, as a patch holds it until a port gives it a meaning. */
public sealed interface Value {
    /** A string. */
    record Text(String text) implements Value {}

    /** A number, {@code true}, {@code false} or {@code null}, spelt as it was in the file. */
    record Literal(String text) implements Value {}

    /** An array. */
    record Items(List<Value> items) implements Value {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** An object, in its own order. */
    record Fields(Map<String, Value> fields) implements Value {
        public Fields {
            fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        }
    }

    /** A number in its shortest plain spelling. */
    static Value of(double number) {
        return new Literal(Quantities.plain(number));
    }

    /** An array of strings. */
    static Value ofTexts(Collection<String> texts) {
        return new Items(texts.stream().<Value>map(Text::new).toList());
    }

    /** A string's text, or any other value's JSON. A quoted number thus means what the bare one does. */
    default String asText() {
        return this instanceof Text string ? string.text() : JsonWriter.oneLine(this);
    }

    /** An array's items, or any other value alone. */
    default List<Value> asItems() {
        return this instanceof Items array ? array.items() : List.of(this);
    }
}
