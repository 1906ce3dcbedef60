package dev.rosin.host;

import dev.rosin.io.Failure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.felix.framework.Logger;
import org.apache.felix.framework.cache.BundleCache;
import org.apache.felix.framework.util.StringMap;
import org.apache.felix.framework.util.manifestparser.ManifestParser;
import org.apache.felix.framework.wiring.BundleCapabilityImpl;
import org.apache.felix.framework.wiring.BundleRequirementImpl;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;

/** What a bundle needs and offers, as Felix reads it from a manifest. The bundle need not be at hand. */
public final class BundleManifest implements BundleRevision {
    /** The headers that decide what a bundle is wired to. */
    private static final List<String> WIRING = List.of(
            Constants.BUNDLE_MANIFESTVERSION,
            Constants.BUNDLE_SYMBOLICNAME,
            Constants.BUNDLE_VERSION,
            Constants.IMPORT_PACKAGE,
            Constants.EXPORT_PACKAGE,
            Constants.REQUIRE_BUNDLE,
            Constants.REQUIRE_CAPABILITY,
            Constants.PROVIDE_CAPABILITY);

    private static final int MOST_BYTES = 1 << 20;

    private final Map<String, Object> headers = new StringMap();
    private final ManifestParser parsed;
    private final List<BundleCapability> offers;
    private final List<BundleRequirement> needs;

    /** Throws a {@link Failure} if the headers are not valid. */
    public BundleManifest(Map<String, ?> given) {
        headers.putAll(given);
        Logger silent = new Logger();
        silent.setLogLevel(0);
        try {
            parsed = new ManifestParser(silent, Map.of(), null, new StringMap(wiring()));
        } catch (BundleException | RuntimeException e) {
            throw new Failure("its manifest is not valid: " + Diagnosis.of(e), e);
        }
        // The parser takes no owner but an installed bundle.
        offers = parsed.getCapabilities().stream()
                .<BundleCapability>map(one ->
                        new BundleCapabilityImpl(this, one.getNamespace(), one.getDirectives(), one.getAttributes()))
                .toList();
        needs = parsed.getRequirements().stream()
                .<BundleRequirement>map(one -> new BundleRequirementImpl(
                        this,
                        one.getNamespace(),
                        one.getDirectives(),
                        one.getAttributes(),
                        ((BundleRequirementImpl) one).getFilter()))
                .toList();
    }

    /**
     * Reads a jar's, with the parser that will load it. Java's own may see another in a jar that was made to deceive.
     */
    public static BundleManifest of(Path jar) {
        Map<String, Object> headers = new StringMap();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry(JarFile.MANIFEST_NAME);
            byte[] text =
                    entry == null ? new byte[0] : zip.getInputStream(entry).readNBytes(MOST_BYTES + 1);
            if (text.length == 0 || text.length > MOST_BYTES) {
                throw new IOException("it is missing, or larger than 1 MB");
            }
            BundleCache.getMainAttributes(headers, new ByteArrayInputStream(text), text.length);
        } catch (Exception e) {
            throw new Failure("its manifest cannot be read: " + Diagnosis.of(e), e);
        }
        return new BundleManifest(headers);
    }

    /** Empty if it has none of that name. */
    public String header(String name) {
        return String.valueOf(Objects.requireNonNullElse(headers.get(name), "")).strip();
    }

    /** The headers from which another manifest with the same needs and offers can be made. */
    public Map<String, String> wiring() {
        Map<String, String> kept = new LinkedHashMap<>();
        WIRING.stream().filter(name -> !header(name).isEmpty()).forEach(name -> kept.put(name, header(name)));
        return kept;
    }

    public List<String> imports() {
        return needs.stream()
                .filter(need -> need.getNamespace().equals(PACKAGE_NAMESPACE))
                .map(Diagnosis::subject)
                .toList();
    }

    public List<String> exports() {
        return getDeclaredCapabilities(PACKAGE_NAMESPACE).stream()
                .map(offer -> String.valueOf(offer.getAttributes().get(PACKAGE_NAMESPACE)))
                .toList();
    }

    /** Whether the other offers something that this asks for. */
    public boolean mayUse(BundleManifest other) {
        return needs.stream()
                .anyMatch(need -> other.getDeclaredCapabilities(need.getNamespace()).stream()
                        .anyMatch(need::matches));
    }

    @Override
    public String getSymbolicName() {
        return parsed.getSymbolicName();
    }

    @Override
    public Version getVersion() {
        return parsed.getBundleVersion();
    }

    @Override
    public List<BundleCapability> getDeclaredCapabilities(@Nullable String namespace) {
        return offers.stream()
                .filter(offer -> namespace == null || namespace.equals(offer.getNamespace()))
                .toList();
    }

    @Override
    public List<BundleRequirement> getDeclaredRequirements(@Nullable String namespace) {
        return needs.stream()
                .filter(need -> namespace == null || namespace.equals(need.getNamespace()))
                .toList();
    }

    @Override
    public List<Capability> getCapabilities(@Nullable String namespace) {
        return List.copyOf(getDeclaredCapabilities(namespace));
    }

    @Override
    public List<Requirement> getRequirements(@Nullable String namespace) {
        return List.copyOf(getDeclaredRequirements(namespace));
    }

    @Override
    public int getTypes() {
        return 0;
    }

    @Override
    public @Nullable BundleWiring getWiring() {
        return null;
    }

    @Override
    public @Nullable Bundle getBundle() {
        return null;
    }

    @Override
    public String toString() {
        return getSymbolicName() + " " + getVersion();
    }
}
