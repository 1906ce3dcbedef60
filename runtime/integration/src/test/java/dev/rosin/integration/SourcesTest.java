package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.addons.library.Delivery;
import dev.rosin.addons.library.Library;
import dev.rosin.addons.library.Offer;
import dev.rosin.addons.source.Fetcher;
import dev.rosin.addons.source.Index;
import dev.rosin.addons.source.IndexText;
import dev.rosin.addons.source.Progress;
import dev.rosin.addons.source.Release;
import dev.rosin.addons.source.Signing;
import dev.rosin.addons.source.Sources;
import dev.rosin.app.Publisher;
import dev.rosin.patch.PatchFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a publisher's folder, over a real server, to a user's sound. */
class SourcesTest {
    private static final String USER_JAR = "com.acme.user-1.0.0.jar";

    @TempDir
    static Path made;

    @TempDir
    Path folder;

    private Path pages;
    private Site site;
    private Computer here;
    private Library library;

    /** The user needs the library's first version, and its second version the second. */
    @BeforeAll
    static void publishOnce() throws IOException {
        List<Path> jars = new ArrayList<>();
        for (int version = 1; version <= 2; version++) {
            Path lib = library(version + ".0.0", version / 8.0);
            jars.add(lib);
            jars.add(Craft.giving("user", "1." + (version - 1) + ".0", "Signal.of(com.acme.lib.Lib.value())")
                    .header("Import-Package", "dev.rosin.api")
                    .header("Bundle-Description", "<script>Levels</script>")
                    .importing("com.acme.lib;version=\"[" + version + "," + (version + 1) + ")\"", lib)
                    .jar(made));
        }
        jars.add(Craft.giving(
                        "nosy",
                        "1.0.0",
                        "Signal.of(new java.io.File(\"%s\").mkdir() ? 1 : 0.5)"
                                .formatted(made.resolve("mark").toString().replace('\\', '/')))
                .jar(made));
        publish(made.resolve("pages"), jars);
        Files.delete(made.resolve("mark"));
    }

    @BeforeEach
    void serve() throws IOException {
        pages = folder.resolve("pages");
        try (Stream<Path> files = Files.walk(made.resolve("pages"))) {
            for (Path file : files.toList()) {
                Files.copy(file, pages.resolve(made.resolve("pages").relativize(file)));
            }
        }
        site = new Site(pages);
        here = new Computer(folder.resolve("home"));
        library = new Library(here.home, here.addOns, new Fetcher(Map.of(), Duration.ofSeconds(60)));
    }

    @AfterEach
    void close() {
        site.close();
        here.close();
    }

    @Test
    void anAddOnComesWithItsLibraryUpdatesAndGoesBackAndWorksOffline() {
        library.sources().refresh(Progress.UNSEEN);
        assertThat(site.asked).as("before a source is added").isEmpty();
        library.sources().add(site.address() + "old/index.html", Progress.UNSEEN);
        assertThat(library.offers().search("LEVELS acme"))
                .extracting(Offer::name)
                .containsExactly("com.acme.user");

        assertThat(get("acme.user@1.0")).containsExactly("com.acme.user 1.0.0", "com.acme.lib 1.0.0");
        assertThat(here.output("acme.user")).isEqualTo(0.125f);
        Map<String, String> unfit = new HashMap<>();
        assertThat(install(library.nextUpdate(any -> true, unfit)))
                .containsExactly("com.acme.user 1.1.0", "com.acme.lib 2.0.0");
        assertThat(unfit.get("com.acme.lib"))
                .as("alone, it would break its user")
                .contains("com.acme.lib");
        assertThat(here.output("acme.user")).isEqualTo(0.25f);
        assertThat(library.updates()).isEmpty();
        assertThat(get("acme.user")).isEmpty();
        get("com.acme.user@1.0.0");

        site.close();
        assertThat(library.sources().refresh(Progress.UNSEEN))
                .singleElement()
                .asString()
                .contains("does not answer");
        assertThat(library.offers().search("user")).hasSize(1);
        assertThat(here.output("acme.user")).isEqualTo(0.125f);
    }

    @Test
    void aDownloadThatIsCutOffChangedOrCancelledInstallsNothing() throws IOException {
        library.sources().add(site.address(), Progress.UNSEEN);
        String second = "com.acme.lib-1.0.0.jar";
        site.on(second, (exchange, file) -> {
            exchange.sendResponseHeaders(200, file.length);
            exchange.getResponseBody().write(file, 0, file.length / 2);
        });
        assertThatThrownBy(() -> get("acme.user@1.0.0"))
                .hasMessageContainingAll("com.acme.lib 1.0.0", "Nothing was installed");

        site.on(second, (exchange, file) -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(file);
            }
        });
        assertThatThrownBy(() -> get("acme.user@1.0.0")).hasMessageContaining("the size of files/" + second);

        CountDownLatch begun = new CountDownLatch(1);
        site.on(second, (exchange, file) -> {
            begun.countDown();
            new CountDownLatch(1).await();
        });
        List<Offer> plan = library.plan(List.of(library.find("acme.user@1.0.0", Optional.empty())));
        List<Double> seen = new ArrayList<>();
        assertThatThrownBy(() -> library.download(plan, (what, done) -> seen.add(done) && begun.getCount() > 0))
                .isInstanceOf(Fetcher.Cancelled.class);
        assertThat(seen).isSorted().last().satisfies(done -> assertThat(done).isBetween(0.5, 1.0));

        site.on(second, Site.NONE);
        site.on(USER_JAR, (exchange, file) -> {
            byte[] other = Files.readAllBytes(pages.resolve("files/" + second));
            other[other.length / 2] ^= 1;
            Files.write(pages.resolve("files/" + second), other);
            Site.NONE.serve(exchange, file);
        });
        assertThatThrownBy(() -> get("acme.user@1.0.0")).hasMessageContaining("the hash of files/" + second);
        assertThat(here.addOns.list()).isEmpty();
        assertThat(here.home.resolve("trials")).doesNotExist();
    }

    @Test
    void aServerThatDripsTimesOutAndOneThatRedirectsToAFileIsNotFollowed() {
        Sources hasty = new Sources(here.home, new Fetcher(Map.of(), Duration.ofMillis(300)));
        site.on(Index.FILE, (exchange, file) -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(' ');
                exchange.getResponseBody().flush();
                Thread.sleep(20);
            }
        });
        assertThatThrownBy(() -> hasty.add(site.address(), Progress.UNSEEN)).hasMessageContaining("timed out");
        site.on(Index.FILE, (exchange, file) -> {
            exchange.getResponseHeaders()
                    .add("Location", pages.resolve(Index.FILE).toUri().toString());
            exchange.sendResponseHeaders(302, -1);
        });
        assertThatThrownBy(() -> library.sources().add(site.address(), Progress.UNSEEN))
                .hasMessageContaining("not followed");
        assertThat(hasty.list()).isEmpty();
    }

    @Test
    void theUsersProxyIsAsked() {
        Sources behind =
                new Sources(here.home, new Fetcher(Map.of("HTTP_PROXY", site.address()), Duration.ofSeconds(60)));
        assertThat(behind.add("http://source.invalid", Progress.UNSEEN).name()).isEqualTo("acme");
        assertThat(site.asked).containsExactly("http://source.invalid/index.json");
    }

    @Test
    void fullRightsNeedAYesBeforeAnyCodeRunsAndAFalseClaimIsRefused() throws IOException {
        library.sources().add(site.address(), Progress.UNSEEN);
        assertThatThrownBy(() -> get("acme.nosy")).hasMessageContainingAll("uses java.io.File", "--trust");
        assertThat(made.resolve("mark")).doesNotExist();

        resign(text -> text.replace("\"sealed\": false", "\"sealed\": true"));
        assertThat(library.sources().refresh(Progress.UNSEEN)).isEmpty();
        assertThatThrownBy(() -> get("acme.nosy")).hasMessageContaining("claims that it is sealed, which is false");
        assertThat(made.resolve("mark")).doesNotExist();
    }

    @Test
    void anIndexThatIsEditedOlderOrAnothersIsRefusedAndTheLastOneStays() throws IOException {
        Path index = pages.resolve(Index.FILE);
        String first = Files.readString(index);
        resign(text -> text);
        library.sources().add(site.address(), Progress.UNSEEN);
        String second = Files.readString(index);

        Files.writeString(index, "\uFEFF" + second.replace("\n", "\r\n"));
        assertThat(library.sources().refresh(Progress.UNSEEN)).isEmpty();
        Files.writeString(index, first);
        refused("older");
        assertThatThrownBy(() -> library.sources().add(site.address(), Progress.UNSEEN))
                .hasMessageContaining("older");
        Files.writeString(index, second.replace("Levels", "Lovels"));
        refused("signature");
        Index same = IndexText.read(second.getBytes(StandardCharsets.UTF_8));
        Files.write(
                index,
                IndexText.write(same.name(), same.serial() + 1, same.releases(), Signing.of(folder.resolve("thief"))));
        refused("another key");
        for (String path : List.of(
                "../secret.jar",
                "/etc/a.jar",
                "files/../../a.jar",
                "http://host.invalid/a.jar",
                "files/%2e%2e/a.jar",
                "C:a.jar")) {
            Files.writeString(index, second);
            resign(text -> text.replace("files/" + USER_JAR, path));
            refused("the path '" + path + "' leaves the source");
        }
        Files.writeString(index, second);
        resign(text -> text.replace("\"sha256\": \"", "\"sha256\": \"0"));
        refused("a published version never changes");
    }

    @Test
    void textFromAnIndexStaysText() throws IOException {
        assertThat(pages.resolve("index.html"))
                .content()
                .contains("&lt;script&gt;Levels", "<audio", USER_JAR)
                .doesNotContain("<script");
        resign(text -> text.replace("Levels", "\\u001b[2J\\n\\u202eLevels"));
        library.sources().add(pages.toString(), Progress.UNSEEN);
        assertThat(library.find("acme.user", Optional.empty()).newest().about().description())
                .isEqualTo("<script> [2J  Levels</script>");
    }

    @Test
    void anAddOnUpdatesOnlyFromItsOwnSource() {
        library.sources().add(site.address(), Progress.UNSEEN);
        get("com.acme.lib@1.0.0");
        Path rival = folder.resolve("rival");
        try (Computer other = new Computer(folder.resolve("other"));
                Publisher publisher = new Publisher(other.rosin, rival, warning -> {})) {
            publisher.add(library("9.0.0", 1), Optional.empty());
            publisher.publish(Optional.empty(), Optional.empty());
        }
        assertThat(library.sources().add(rival.toString(), Progress.UNSEEN).name())
                .isEqualTo("acme-2");

        assertThat(library.updates()).extracting(Offer::toString).containsExactly("com.acme.lib 2.0.0 from acme");
        assertThatThrownBy(() -> library.plan(List.of(library.find("com.acme.lib", Optional.of("acme-2")))))
                .hasMessageContaining("came from another source");
        here.addOns.remove("com.acme.lib");
        assertThatThrownBy(() -> get("com.acme.lib")).hasMessageContaining("--from");
    }

    @Test
    void aSubpatchAndAPackBringTheirBundlesAndAPatchOnlySuggestsItsSource() throws IOException {
        Path part = Files.writeString(folder.resolve("part.rosin"), """
                {"tags": ["level"], "modules": {"it": {"type": "acme.user"}}, "ports": {"out": {"from": "it.out"}}}""");
        Path pack = folder.resolve("My Song.rosinpack");
        try (Computer author = new Computer(made.resolve("author"));
                Publisher publisher = new Publisher(author.rosin, pages, warning -> {})) {
            author.install(pages.resolve("files/" + USER_JAR), pages.resolve("files/com.acme.lib-1.0.0.jar"));
            author.addOns.pack(Computer.through("acme.user", "")).write(pack);
            publisher.add(part, Optional.of("acme.part"));
            publisher.add(pack, Optional.empty());
            assertThat(publisher.publish(Optional.empty(), Optional.empty()))
                    .extracting(Release::toString)
                    .containsExactly("acme.part 1.0.0", "my-song 1.0.0");
            assertThat(publisher.publish(Optional.empty(), Optional.empty())).isEmpty();
            publisher.add(library("1.0.0", 0.75), Optional.empty());
            assertThatThrownBy(() -> publisher.publish(Optional.empty(), Optional.empty()))
                    .hasMessageContaining("never changes");
        }
        PatchFile patch = PatchFile.parse(folder.resolve("song.rosin"), """
                {"sources": ["%s"], "modules": {"it": {"type": "acme.part"}}}""".formatted(site.address()));
        assertThatThrownBy(() -> library.neededBy(patch)).hasMessageContaining("rosin sources add " + site.address());
        assertThat(site.asked).isEmpty();

        library.sources().add(site.address(), Progress.UNSEEN);
        Path inTheWay = Files.writeString(here.home.resolve("library"), "");
        assertThatThrownBy(() -> install(library.plan(library.neededBy(patch)))).hasMessageContaining("library");
        assertThat(here.addOns.list()).as("all or nothing").isEmpty();
        Files.delete(inTheWay);
        assertThat(install(library.plan(library.neededBy(patch))))
                .containsExactly("acme.part 1.0.0", "com.acme.user 1.1.0", "com.acme.lib 2.0.0");
        assertThat(here.output("acme.part")).isEqualTo(0.25f);
        assertThat(get("my-song")).containsExactly("my-song 1.0.0");
        assertThat(here.home.resolve("patches/my-song/test.rosin")).exists();
    }

    private static Path library(String version, double value) {
        return new Craft("com.acme.lib", version)
                .header("Import-Package", "dev.rosin.api")
                .header("Export-Package", "com.acme.lib;version=" + version)
                .source("Lib", "public class Lib { public static double value() { return " + value + "; } }")
                .jar(made);
    }

    private static void publish(Path to, List<Path> files) {
        try (Computer author = new Computer(made.resolve("author"));
                Publisher publisher = new Publisher(author.rosin, to, warning -> {})) {
            files.forEach(file -> publisher.add(file, Optional.empty()));
            publisher.publish(Optional.empty(), Optional.empty());
        }
    }

    /** What a publisher could do by hand with their own key. The index becomes newer. */
    private void resign(UnaryOperator<String> edit) throws IOException {
        String body = Files.readString(pages.resolve(Index.FILE)).strip().split("\n", 2)[1];
        Files.write(
                pages.resolve(Index.FILE),
                IndexText.signed(
                        edit.apply(body.replace("\"serial\": ", "\"serial\": 9")), Signing.of(made.resolve("author"))));
    }

    private void refused(String why) {
        assertThat(library.sources().refresh(Progress.UNSEEN))
                .singleElement()
                .asString()
                .contains("the source acme", why);
        assertThat(library.offers().search("levels")).hasSize(1);
    }

    private List<String> get(String name) {
        return install(library.plan(List.of(library.find(name, Optional.empty()))));
    }

    private List<String> install(List<Offer> plan) {
        try (Delivery delivery = library.download(plan, Progress.UNSEEN)) {
            return delivery.install(false).stream()
                    .map(one -> one.offer().newest().toString())
                    .toList();
        }
    }
}
