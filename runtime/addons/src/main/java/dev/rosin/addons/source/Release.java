package dev.rosin.addons.source;

import dev.rosin.addons.seal.Rights;
import dev.rosin.io.Failure;
import dev.rosin.io.PlainText;
import dev.rosin.patch.About;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.framework.Version;

/**
 * One version of an add-on, as an index lists it. Its text is a stranger's.
 *
 * @param name a bundle's symbolic name, a subpatch's type, or a pack's name
 * @param types the module types that it provides, each with its help
 * @param needs the third parties' types that a subpatch or pack uses, each with the oldest version that will do
 * @param manifest the headers in which a bundle states its requirements and capabilities
 * @param sealed the publisher's claim, for it and all that it needs
 * @param sound a few seconds of it, as a WAV file
 */
public record Release(
        Kind kind,
        String name,
        String version,
        About about,
        Map<String, String> types,
        Map<String, String> needs,
        Map<String, String> manifest,
        boolean sealed,
        SourceFile file,
        Optional<SourceFile> sound) {
    /** A subpatch travels as a pack, so that its files come with it. */
    public enum Kind {
        BUNDLE,
        SUBPATCH,
        PACK;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final Comparator<String> VERSIONS = Comparator.comparing(Version::parseVersion);
    public static final Comparator<Release> NEWEST_FIRST = Comparator.comparing(Release::version, VERSIONS.reversed());

    private static final Pattern NAME = Pattern.compile("[\\w-][\\w.-]{0,199}");

    /** Throws a {@link Failure} if a name or a version is not valid. */
    public Release {
        requireName(name);
        types.keySet().forEach(Release::requireName);
        needs.keySet().forEach(Release::requireName);
        version = version(version);
        needs.values().forEach(Release::version);
    }

    /** A version with all three of its numbers. */
    public static String version(String typed) {
        try {
            return Version.parseVersion(typed).toString();
        } catch (IllegalArgumentException e) {
            throw new Failure("'" + PlainText.line(typed) + "' is not a version such as 1.2.0", e);
        }
    }

    /** Whether this is its own name or that of one of its types, in any letter case. */
    public boolean answersTo(String given) {
        return name.equalsIgnoreCase(given) || types.containsKey(given.toLowerCase(Locale.ROOT));
    }

    public boolean isSameVersion(Release other) {
        return name.equalsIgnoreCase(other.name) && version.equalsIgnoreCase(other.version);
    }

    /** Its version, kind, rights and size, on one line. */
    public String summary() {
        return String.join(", ", version, kind.toString(), Rights.label(sealed), file.sizeInWords());
    }

    /** What else a person would know before getting it, a line for each thing. */
    public List<String> details() {
        List<String> lines = new ArrayList<>();
        types.forEach(
                (type, help) -> lines.add(help.equals(about.description()) ? "Type: " + type : type + ": " + help));
        lines.add("Needs: " + String.join(", ", needs.keySet()));
        lines.add("By: " + about.author());
        lines.add("Licence: " + about.license());
        lines.add("Tags: " + String.join(", ", about.tags()));
        return lines.stream().filter(line -> !line.endsWith(": ")).toList();
    }

    @Override
    public String toString() {
        return name + " " + version;
    }

    private static void requireName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new Failure("'" + PlainText.line(name) + "' is not a name of letters, digits, dots, - and _");
        }
    }
}
