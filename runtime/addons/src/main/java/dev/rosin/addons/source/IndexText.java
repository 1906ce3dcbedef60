package dev.rosin.addons.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.io.PlainText;
import dev.rosin.patch.About;
import dev.rosin.patch.JsonWriter;
import dev.rosin.patch.Value;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An index as its file has it. The first line holds the key and the signature of all the other lines, so that a
 * reader never gets one without the other.
 */
public final class IndexText {
    private static final int FORMAT = 1;
    private static final int MOST_VALUES = 3_000_000;
    private static final Pattern HEAD =
            Pattern.compile("\\{\"key\": \"([\\w+/=]{1,200})\", \"signature\": \"([\\w+/=]{1,200})\", \"index\":\n");

    private static final Map<String, Release.Kind> KINDS =
            Stream.of(Release.Kind.values()).collect(Collectors.toMap(Release.Kind::toString, kind -> kind));

    private final JsonParser json;
    private int values;

    private IndexText(JsonParser json) {
        this.json = json;
    }

    /** Throws a {@link Failure} unless it is an index, and whole as it was signed. */
    public static Index read(byte[] content) {
        return read(content, true);
    }

    /** For the user's own copy of one that was checked when it came. */
    static Index readKept(byte[] content) {
        return read(content, false);
    }

    public static byte[] write(String name, long serial, List<Release> releases, Signing keys) {
        String body = "{\"format\": " + FORMAT + ", \"name\": " + JsonWriter.oneLine(new Value.Text(name))
                + ", \"serial\": " + serial + ", \"releases\": [\n"
                + releases.stream()
                        .map(release -> JsonWriter.oneLine(value(release)))
                        .collect(Collectors.joining(",\n"))
                + "\n]}}";
        return signed(body, keys);
    }

    /** The file for the lines of an index. */
    public static byte[] signed(String body, Signing keys) {
        return ("{\"key\": \"" + keys.publicKey() + "\", \"signature\": \"" + keys.sign(body) + "\", \"index\":\n"
                        + body + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Git and FTP may change the ends of lines on the way to a host. */
    private static Index read(byte[] content, boolean verify) {
        boolean asWritten = content.length > 1 && content[0] == '{' && content[1] == '"';
        String decoded = asWritten ? new String(content, StandardCharsets.UTF_8) : InputFiles.decode(content);
        String text = decoded.replace("\r\n", "\n").replace('\r', '\n');
        Matcher head = HEAD.matcher(text);
        if (!head.lookingAt()) {
            throw new Failure("its " + Index.FILE + " is not an index that 'rosin publish' wrote, or has been edited");
        }
        String body = text.substring(head.end()).stripTrailing();
        if (verify && !Signing.verifies(head.group(1), body, head.group(2))) {
            throw new Failure("its index does not match its signature: it was changed, or only a part of it came");
        }
        try (JsonParser json = new JsonFactory().createParser(body)) {
            return new IndexText(json).index(head.group(1));
        } catch (IOException | NumberFormatException e) {
            throw new Failure("its index is damaged", e);
        }
    }

    /** The parser bounds the depth. */
    private Value next() throws IOException {
        if (++values > MOST_VALUES) {
            throw new Failure("its index has more than the limit of " + MOST_VALUES + " values");
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Value> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(next());
            }
            return new Value.Items(items);
        }
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Value> fields = new LinkedHashMap<>();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                fields.put(key, next());
            }
            return new Value.Fields(fields);
        }
        return new Value.Text(json.getValueAsString(""));
    }

    /** Each release is made as soon as it is read, which keeps a large index small in memory. */
    private Index index(String key) throws IOException {
        Map<String, Value> all = new HashMap<>();
        List<Release> releases = new ArrayList<>();
        json.nextToken();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken() != JsonToken.START_ARRAY || !name.equals("releases")) {
                all.put(name, next());
            } else if (Integer.parseInt(text(all, "format")) > FORMAT) {
                throw new Failure("its index is of a newer format; get a newer Rosin");
            } else {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    release(fields(next())).ifPresent(releases::add);
                }
            }
        }
        if (releases.size() > Index.MOST_RELEASES) {
            throw new Failure("its index has more than the limit of " + Index.MOST_RELEASES + " versions");
        }
        return new Index(
                Index.nameFrom(text(all, "name")), key, Long.parseLong(text(all, "serial")), List.copyOf(releases));
    }

    /** Nothing for a kind that only a later Rosin knows. */
    private static Optional<Release> release(Map<String, Value> one) {
        try {
            return Optional.ofNullable(KINDS.get(text(one, "kind")))
                    .map(kind -> new Release(
                            kind,
                            text(one, "name"),
                            text(one, "version"),
                            new About(
                                    text(one, "help"),
                                    items(one, "tags").stream()
                                            .map(tag -> PlainText.line(tag.asText()))
                                            .toList(),
                                    text(one, "author"),
                                    text(one, "license")),
                            texts(one, "types", PlainText::line),
                            texts(one, "needs", PlainText::line),
                            texts(one, "manifest", header -> header),
                            text(one, "sealed").equals("true"),
                            file(fields(one.get("file"))),
                            Optional.ofNullable(one.get("sound")).map(sound -> file(fields(sound)))));
        } catch (Failure e) {
            throw new Failure("in its index, for " + text(one, "name") + ", " + e.getMessage(), e);
        }
    }

    private static SourceFile file(Map<String, Value> file) {
        return new SourceFile(text(file, "path"), Long.parseLong(text(file, "size")), text(file, "sha256"));
    }

    private static Map<String, Value> fields(@Nullable Value value) {
        return value instanceof Value.Fields object ? object.fields() : Map.of();
    }

    private static List<Value> items(Map<String, Value> fields, String key) {
        return fields.get(key) instanceof Value.Items array ? array.items() : List.of();
    }

    private static String text(Map<String, Value> fields, String key) {
        return fields.get(key) instanceof Value.Text string ? PlainText.line(string.text()) : "";
    }

    private static Map<String, String> texts(Map<String, Value> fields, String key, UnaryOperator<String> clean) {
        Map<String, String> texts = new LinkedHashMap<>();
        fields(fields.get(key)).forEach((name, value) -> texts.put(name, clean.apply(value.asText())));
        return texts;
    }

    private static Value value(Release release) {
        Map<String, Value> fields = new LinkedHashMap<>();
        BiConsumer<String, String> text = (key, words) -> fields.put(key, new Value.Text(words));
        text.accept("kind", release.kind().toString());
        text.accept("name", release.name());
        text.accept("version", release.version());
        text.accept("help", release.about().description());
        text.accept("author", release.about().author());
        text.accept("license", release.about().license());
        fields.put("tags", Value.ofTexts(release.about().tags()));
        fields.put("types", value(release.types()));
        fields.put("needs", value(release.needs()));
        fields.put("manifest", value(release.manifest()));
        fields.put("sealed", new Value.Literal(String.valueOf(release.sealed())));
        fields.put("file", value(release.file()));
        release.sound().ifPresent(sound -> fields.put("sound", value(sound)));
        return new Value.Fields(fields);
    }

    private static Value value(SourceFile file) {
        return new Value.Fields(new TreeMap<>(Map.of(
                "path",
                new Value.Text(file.path()),
                "size",
                new Value.Literal(String.valueOf(file.size())),
                "sha256",
                new Value.Text(file.sha256()))));
    }

    private static Value value(Map<String, String> texts) {
        Map<String, Value> fields = new LinkedHashMap<>();
        texts.forEach((key, text) -> fields.put(key, new Value.Text(text)));
        return new Value.Fields(fields);
    }
}
