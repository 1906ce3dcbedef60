package dev.rosin.host;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Says why a bundle does not work, in a person's words and not in the resolver's. */
public final class Diagnosis {
    private static final String RUNTIME = "org.osgi.service.component.runtime.ServiceComponentRuntime";
    private static final Pattern CAUSE =
            Pattern.compile("(?m)(?:\\A|^Caused by: )(?:[\\w$]+\\.)*([\\w$]+)(?:: (.*))?$");
    private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d+)");

    /** A class file's version, less this, is that of the Java that it needs. */
    private static final int CLASS_VERSION_OFFSET = 44;

    private static final int MOST_CHARACTERS = 400;
    private static final String LIBRARY_HINT = "Install or publish the library's bundle with it, or copy the library"
            + " into its jar: see \"Using a library\" in docs/writing-modules.md";

    private Diagnosis() {}

    /** The first cause of a fault. */
    public static String of(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return ofTrace(trace.toString());
    }

    /** What an unresolved bundle lacks. */
    static String unresolved(Bundle bundle, FrameworkWiring framework, Bundle system) {
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            if (!isOptional(need) && framework.findProviders(need).isEmpty()) {
                return lack(need, system, "no installed bundle");
            }
        }
        return "a bundle that it depends on cannot be loaded";
    }

    /** Why a component could not be created. Declarative Services keeps that to itself, behind classes of its own. */
    static Optional<String> failedComponent(Bundle bundle, BundleContext context) {
        try {
            ServiceReference<?>[] found = context.getAllServiceReferences(RUNTIME, null);
            Object runtime = context.getService(found[0]);
            Class<?> type = found[0].getBundle().loadClass(RUNTIME);
            Method describe = type.getMethod("getComponentDescriptionDTOs", Bundle[].class);
            for (Object component : (Collection<?>) describe.invoke(runtime, (Object) new Bundle[] {bundle})) {
                String name = "its class " + field(component, "implementationClass");
                try {
                    bundle.loadClass((String) field(component, "implementationClass"));
                } catch (ClassNotFoundException | LinkageError e) {
                    return Optional.of(name + " cannot be loaded: " + of(e));
                }
                Method inspect = type.getMethod("getComponentConfigurationDTOs", component.getClass());
                for (Object state : (Collection<?>) inspect.invoke(runtime, component)) {

                    if (field(state, "failure") instanceof String trace) {
                        return Optional.of(name + " cannot be created: " + ofTrace(trace));
                    }
                    if (Array.getLength(field(state, "unsatisfiedReferences")) > 0) {
                        return Optional.of(name + " needs a service that no installed bundle provides");
                    }
                }
            }
            return Optional.empty();
        } catch (ReflectiveOperationException | InvalidSyntaxException e) {
            throw new IllegalStateException("Declarative Services cannot be asked", e);
        }
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        return owner.getClass().getField(name).get(owner);
    }

    private static String ofTrace(String trace) {
        String kind = "";
        String message = "";
        for (Matcher cause = CAUSE.matcher(trace); cause.find(); ) {
            kind = cause.group(1);
            message = Objects.requireNonNullElse(cause.group(2), "");
        }
        Matcher version = CLASS_VERSION.matcher(message);
        if (kind.equals("UnsupportedClassVersionError") && version.find()) {
            return newerJava(String.valueOf(Integer.parseInt(version.group(1)) - CLASS_VERSION_OFFSET));
        }
        if (kind.equals("ClassNotFoundException") || kind.equals("NoClassDefFoundError")) {
            return "the class " + message.replaceFirst(" not found by .*", "") + " is not in it, and not imported";
        }
        if (kind.equals("NoSuchMethodError") || kind.equals("NoSuchFieldError")) {
            return "it was built for another version of an API, which has " + message;
        }
        return message.isBlank() ? kind : message.substring(0, Math.min(message.length(), MOST_CHARACTERS));
    }

    static boolean isOptional(BundleRequirement need) {
        return Set.of("optional", "dynamic").contains(need.getDirectives().getOrDefault("resolution", ""));
    }

    /** The name of the package or bundle that is needed. */
    static String subject(BundleRequirement need) {
        String filter = need.getDirectives().getOrDefault("filter", "");
        return part(filter, Pattern.quote(need.getNamespace()) + "=").orElse(filter);
    }

    /** {@code none} names the bundles that were looked at, as in "no installed bundle". */
    static String lack(BundleRequirement need, Bundle system, String none) {
        String filter = need.getDirectives().getOrDefault("filter", "");
        String name = subject(need);
        Optional<String> from = part(filter, "version>?=");
        String range = from.map(lowest -> " " + lowest
                        + part(filter, "!\\((?:bundle-)?version>=")
                                .map(limit -> " up to " + limit)
                                .orElse(" or later"))
                .orElse("");
        if (need.getNamespace().equals("osgi.ee")) {
            return newerJava(from.orElse(name));
        }
        for (BundleCapability offer : system.adapt(BundleRevision.class).getDeclaredCapabilities(need.getNamespace())) {
            if (name.startsWith("dev.rosin.")
                    && name.equals(offer.getAttributes().get(need.getNamespace()))) {
                return "it was built for the API " + name + range + ", and this Rosin has "
                        + offer.getAttributes().get("version") + "; get a Rosin and a bundle that match";
            }
        }
        return switch (need.getNamespace()) {
            case BundleRevision.PACKAGE_NAMESPACE ->
                "it imports the package " + name + range + ", which " + none + " exports. "
                        + (name.startsWith("dev.rosin.") ? "It is private to Rosin" : LIBRARY_HINT);
            case BundleRevision.BUNDLE_NAMESPACE -> "it needs the bundle " + name + range + ", which is not installed";
            default -> "it needs " + need.getNamespace() + " " + name + range + ", which nothing here provides";
        };
    }

    private static Optional<String> part(String filter, String before) {
        Matcher value = Pattern.compile(before + "([^()]+)").matcher(filter);
        return value.find() ? Optional.of(value.group(1)) : Optional.empty();
    }

    private static String newerJava(String needed) {
        return "it was built for Java " + needed + ", and Rosin is running on Java "
                + Runtime.version().feature();
    }
}
