package dev.rosin.addons.source;

import java.util.List;
import java.util.stream.Collectors;

/** A source's page for people. It has no script, and loads nothing from elsewhere. */
final class IndexPage {
    static final String FILE = "index.html";

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="script-src 'none'">
            <title>%1$s: add-ons for Rosin</title>
            <style>
            :root { color-scheme: light dark }
            body { font: 16px/1.5 system-ui, sans-serif; max-width: 46em; margin: 2em auto; padding: 0 1em }
            section { border-top: 1px solid gray; margin-top: 1.5em; overflow-wrap: anywhere }
            h2 small { font-weight: normal; font-size: 0.7em }
            </style>
            <h1>%1$s: add-ons for Rosin</h1>
            <p>Add this page's address as a source, under File &gt; Library in the editor or with
            <code>rosin sources add ADDRESS</code>. Its key is <code>%2$s</code>.</p>
            %3$s</html>
            """;

    private IndexPage() {}

    static String of(Index index) {
        return PAGE.formatted(
                escaped(index.name()),
                Signing.fingerprint(index.key()),
                index.byName().values().stream().map(IndexPage::section).collect(Collectors.joining()));
    }

    private static String section(List<Release> versions) {
        Release newest = versions.get(0);
        StringBuilder html = new StringBuilder("<section>\n<h2>%s <small>%s</small></h2>\n<p>%s</p>\n"
                .formatted(
                        escaped(newest.name()),
                        escaped(newest.summary()),
                        escaped(newest.about().description())));
        newest.sound()
                .ifPresent(sound -> html.append(
                        "<audio controls preload=\"none\" src=\"%s\"></audio>\n".formatted(escaped(sound.path()))));
        newest.details().forEach(line -> html.append("<p>%s</p>\n".formatted(escaped(line))));
        html.append("<p><code>rosin install %s%s</code></p>\n<p>Versions: "
                .formatted(escaped(newest.name()), newest.sealed() ? "" : " --trust"));
        html.append(versions.stream()
                .map(one -> "<a href=\"%s\">%s</a>".formatted(escaped(one.file().path()), escaped(one.version())))
                .collect(Collectors.joining(", ")));
        return html.append("</p>\n</section>\n").toString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
