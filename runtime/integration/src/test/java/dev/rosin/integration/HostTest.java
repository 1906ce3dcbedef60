package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.host.BundleManifest;
import dev.rosin.host.Host;
import dev.rosin.host.OwnComponents;
import dev.rosin.io.Installation;
import dev.rosin.testkit.ClassPathTypes;
import dev.rosin.wiring.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostTest {
    @Test
    void everyBuiltInTypeComesFromABundleThatSeesOnlyTheApi() {
        List<String> warnings = new ArrayList<>();
        try (Host host = withModules(warnings::add)) {
            List<Catalog.Listing> listings = host.catalog().listings();
            assertThat(listings)
                    .extracting(listing -> listing.declaration().type() + " " + listing.bundle())
                    .containsExactlyInAnyOrderElementsOf(ClassPathTypes.listings().stream()
                            .map(listing -> listing.declaration().type() + " " + listing.bundle())
                            .toList());
            assertThat(listings.stream()
                            .map(listing -> listing.type().getClass().getClassLoader())
                            .distinct()
                            .count())
                    .isEqualTo(listings.stream()
                            .map(Catalog.Listing::bundle)
                            .distinct()
                            .count());
            ClassLoader loader = listings.get(0).type().getClass().getClassLoader();
            assertThatThrownBy(() -> loader.loadClass(PatchProcessor.class.getName()))
                    .isInstanceOf(ClassNotFoundException.class);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void onlyTheTypesThatAreAskedForAreLoaded() {
        try (Host host = withModules(warning -> {})) {
            List<Catalog.Listing> some =
                    host.catalogOf(Set.of("Sallen-Key", "output")).listings();

            assertThat(some)
                    .extracting(listing -> listing.declaration().type())
                    .containsExactly("output", "sallen-key");
            assertThat(host.catalog().listings()).containsAll(some);
        }
    }

    @Test
    void aJarThatIsNoBundleGetsAWarningAndHarmsNoOther(@TempDir Path folder) throws IOException {
        List<Path> jars = new ArrayList<>(Installation.current().modules());
        jars.add(0, Files.writeString(folder.resolve("half.jar"), "PK"));
        List<String> warnings = new ArrayList<>();
        try (Host host = new Host(Installation.current().services(), warnings::add)) {
            host.installOwn(jars);
            assertThat(host.catalog().find("window")).isPresent();
        }
        assertThat(warnings).singleElement().asString().contains("half.jar");
    }

    @Test
    void eachBuiltInTypesBundleIsKnownFromItsManifestAndCanStartAlone() {
        List<String> warnings = new ArrayList<>();
        List<Path> jars = Installation.current().modules();
        try (Host host = new Host(Installation.current().services(), warnings::add)) {
            host.installOwn(OwnComponents.jarsFor(Set.of("Sallen-Key"), jars).orElseThrow());
            assertThat(host.catalog().listings())
                    .extracting(Catalog.Listing::bundle)
                    .containsOnly("dev.rosin.modules.filters");

            host.installOwn(jars);
            for (Catalog.Listing listing : host.catalog().listings()) {
                String type = listing.declaration().type();
                assertThat(OwnComponents.jarsFor(Set.of(type), jars).orElse(List.of()))
                        .as("the jar of %s, whose @Component must have that name if its class has not", type)
                        .singleElement()
                        .matches(jar ->
                                listing.bundle().equals(BundleManifest.of(jar).getSymbolicName()));
            }
        }
        assertThat(OwnComponents.jarsFor(Set.of("filter", "acme.filter"), jars)).isEmpty();
        assertThat(warnings).isEmpty();
    }

    private static Host withModules(Consumer<String> warnings) {
        Host host = new Host(Installation.current().services(), warnings);
        host.installOwn(Installation.current().modules());
        return host;
    }
}
