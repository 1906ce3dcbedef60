package dev.rosin.integration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import dev.rosin.api.ModuleType;
import dev.rosin.io.Installation;
import dev.rosin.song.Midi;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The bundles need nothing of Rosin's host: in a plain Felix, with the API as a bundle, they publish their types. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class PlainFelixTest {
    @Inject
    public BundleContext context;

    @Configuration
    public Option[] provision() {
        List<Option> options = new ArrayList<>(List.of(junitBundles()));
        for (Class<?> shared : List.of(ModuleType.class, Midi.class)) {
            String place =
                    shared.getProtectionDomain().getCodeSource().getLocation().toString();
            options.add(bundle((place.endsWith("/") ? "reference:" : "") + place));
        }
        options.add(
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN"));
        for (Path jar : Installation.current().bundles()) {
            options.add(bundle(jar.toUri().toString()));
        }
        return options.toArray(new Option[0]);
    }

    @Test
    public void everyModuleBundlePublishesItsTypesFromItsOwnClassLoader() throws InvalidSyntaxException {
        Map<String, Bundle> bundleOfType = new HashMap<>();
        for (ServiceReference<ModuleType> service : context.getServiceReferences(ModuleType.class, null)) {
            ModuleType type = context.getService(service);
            assertSame(service.getBundle(), FrameworkUtil.getBundle(type.getClass()));
            bundleOfType.put(type.declaration().type(), service.getBundle());
        }
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getSymbolicName().startsWith("dev.rosin.modules.")) {
                assertTrue(bundle + " publishes nothing", bundleOfType.containsValue(bundle));
            }
        }
        for (String element :
                List.of("saw-core", "window", "scheduler", "fbfm", "loop-crossfader", "waveguide-string", "friction")) {
            assertEquals(
                    "dev.rosin.modules." + element, bundleOfType.get(element).getSymbolicName());
        }
    }
}
