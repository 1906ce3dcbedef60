package dev.rosin.patch;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;

/** Writes JSON in Rosin's one spelling. */
public final class JsonWriter {
    private JsonWriter() {}

    public static String oneLine(Value value) {
        if (value instanceof Value.Text string) {
            return quote(string.text());
        }
        if (value instanceof Value.Literal literal) {
            return literal.text();
        }
        return join(value, "", " ", "");
    }

    /** An array or object with each of its members on a line of its own; but a list of words or numbers on one. */
    public static String memberPerLine(Value value, String indent) {
        String line = "\n" + indent + "  ";
        boolean plainList =
                value instanceof Value.Items array && array.items().stream().noneMatch(Value.Fields.class::isInstance);
        return plainList || members(value).isEmpty() ? oneLine(value) : join(value, line, line, "\n" + indent);
    }

    static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static String join(Value value, String first, String between, String last) {
        String inside = first + String.join("," + between, members(value)) + last;
        return value instanceof Value.Fields ? "{" + inside + "}" : "[" + inside + "]";
    }

    private static List<String> members(Value value) {
        if (value instanceof Value.Fields object) {
            return object.fields().entrySet().stream()
                    .map(field -> quote(field.getKey()) + ": " + oneLine(field.getValue()))
                    .toList();
        }
        return value instanceof Value.Items array
                ? array.items().stream().map(JsonWriter::oneLine).toList()
                : List.of();
    }
}
