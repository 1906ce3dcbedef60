package dev.rosin.integration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertThrows;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import dev.rosin.api.ModuleType;
import dev.rosin.io.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.inject.Inject;
import org.junit.After;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;

/**
 * A third party's jar is an ordinary bundle: a plain Felix with the API as a bundle takes and refuses the same ones.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class ThirdPartyFelixTest {
    private static final String JARS = "rosin.test.jars";
    private static final String SILENCE = "Signal.of(0)";

    @Inject
    public BundleContext context;

    @Configuration
    public Option[] provision() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "third-party");
        Craft.giving("fold", "1.0.0", SILENCE).jar(folder);
        Craft.giving("fold", "2.0.0", SILENCE).jar(folder);
        Path lib = new Craft("com.acme.lib", "1.0.0")
                .source("Lib", "public class Lib { public static final Signal ONE = Signal.of(1); }")
                .header("Export-Package", "com.acme.lib")
                .jar(folder);
        Craft.giving("user", "1.0.0", "com.acme.lib.Lib.ONE")
                .importing("com.acme.lib", lib)
                .jar(folder);
        new Craft("api", "1.0.0")
                .header("Import-Package", "dev.rosin.api;version=\"[1.99,2)\"")
                .jar(folder);
        new Craft("jvm", "1.0.0")
                .header("Require-Capability", "osgi.ee;filter:=\"(version=99)\"")
                .jar(folder);
        new Craft("thrower", "1.0.0").activator("throw new Exception();").jar(folder);
        Files.write(folder.resolve("half-1.0.0.jar"), Arrays.copyOf(Files.readAllBytes(lib), 200));

        List<Option> options =
                new ArrayList<>(List.of(junitBundles(), systemProperty(JARS).value(folder.toString())));
        options.add(bundle(
                Installation.current().kit().resolve("rosin-api.jar").toUri().toString()));
        Installation.current().bundles().stream()
                .filter(jar -> jar.getParent().endsWith("osgi"))
                .forEach(jar -> options.add(bundle(jar.toUri().toString())));
        return options.toArray(new Option[0]);
    }

    @After
    public void uninstallAll() throws BundleException {
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getLocation().contains("/third-party")) {
                bundle.uninstall();
            }
        }
    }

    @Test
    public void aBundleIsInstalledUpdatedAndUninstalled() throws Exception {
        Bundle fold = start("com.acme.fold");
        ModuleType first = types().get(0);
        assertEquals("acme.fold", first.declaration().type());
        fold.update(Files.newInputStream(jar("com.acme.fold-2.0.0")));
        assertEquals(2, fold.getVersion().getMajor());
        assertNotSame(
                first.getClass().getClassLoader(), types().get(0).getClass().getClassLoader());
        fold.uninstall();
        assertEquals(List.of(), types());
    }

    @Test
    public void aBundleWaitsForTheOneThatItNeeds() throws Exception {
        assertEquals(BundleException.RESOLVE_ERROR, refusal("com.acme.user"));
        start("com.acme.lib");
        start("com.acme.user");
        assertEquals("acme.user", types().get(0).declaration().type());
    }

    @Test
    public void aBadBundleHarmsNoOther() throws Exception {
        start("com.acme.fold");
        assertEquals(BundleException.RESOLVE_ERROR, refusal("api"));
        assertEquals(BundleException.RESOLVE_ERROR, refusal("jvm"));
        assertEquals(BundleException.ACTIVATOR_ERROR, refusal("thrower"));
        assertThrows(BundleException.class, () -> start("half"));
        assertEquals(1, types().size());
    }

    private int refusal(String name) {
        return assertThrows(BundleException.class, () -> start(name)).getType();
    }

    private Bundle start(String name) throws BundleException {
        Bundle bundle = context.installBundle(jar(name + "-1.0.0").toUri().toString());
        bundle.start();
        return bundle;
    }

    private static Path jar(String name) {
        return Path.of(System.getProperty(JARS), name + ".jar");
    }

    private List<ModuleType> types() throws InvalidSyntaxException {
        return context.getServiceReferences(ModuleType.class, null).stream()
                .map(context::getService)
                .toList();
    }
}
