package dev.rosin.cli;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOns;
import dev.rosin.addons.library.Library;
import dev.rosin.addons.library.Offer;
import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.seal.Rights;
import dev.rosin.io.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code rosin install}. */
@Command(
        name = "install",
        description = {
            "Installs add-ons by name from your sources, or from files: bundles, a pack, or a subpatch"
                    + " for your library. Running programs follow at once.",
            AddOn.CAUTION
        },
        footer = {
            "  rosin install acme.fold",
            "  rosin install acme.fold@1.0.0",
            "  rosin install --for song.rosin",
            "  rosin install target/fold-1.0.0.jar",
            "  rosin install strings.rosinpack",
            "  rosin install parts/voice.rosin --as me.voice"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InstallCommand extends CommandWithModules implements Runnable {
    private static final Pattern NAME =
            Pattern.compile("(?i)(?!.*\\.(jar|zip|rosin|rosinpack)$)[\\w-][\\w.-]*(@[\\w.-]+)?");

    @Parameters(
            paramLabel = "FILE|NAME[@VERSION]",
            description = "A .rosinpack, a .rosin file, or jars, with those that need each other given"
                    + " together. Where there is no such file, an add-on or one of its types.")
    List<Path> given = new ArrayList<>();

    @Option(names = "--as", paramLabel = "VENDOR.NAME", description = "The type that a subpatch becomes.")
    @Nullable
    String type;

    @Option(names = "--for", paramLabel = "PATCH", description = "Gets all that a patch needs and you lack.")
    @Nullable
    Path patch;

    @Option(
            names = "--from",
            paramLabel = "SOURCE",
            description = "The source to take a name from, where several have it.")
    @Nullable
    String source;

    @Option(names = "--trust", description = Getting.TRUST_HELP)
    boolean trusted;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        if (type != null && given.size() != 1) {
            throw new ParameterException(spec.commandLine(), "--as names one subpatch");
        }
        if (given.isEmpty() && patch == null) {
            throw new ParameterException(spec.commandLine(), "give a FILE, a NAME or --for PATCH");
        }
        AddOns addOns = rosin().addOns();
        if (type != null) {
            report(List.of(addOns.save(type, rosin().read(given.get(0)))), addOns, terminal);
            return;
        }
        List<Path> files = given.stream().filter(file -> !isName(file)).toList();
        List<Pack> packs = files.stream().filter(Pack::is).map(Pack::open).toList();
        List<Path> jars = files.stream().filter(file -> !Pack.is(file)).toList();
        jars.forEach(InstallCommand::requireNoPatch);
        report(addOns.install(jars), addOns, terminal);
        for (Pack pack : packs) {
            report(addOns.install(pack), addOns, terminal);
            terminal.say("The patch is in " + pack.unpack(rosin().home().resolve("patches")));
        }
        if (files.size() < given.size() || patch != null) {
            fromSources(
                    given.stream()
                            .filter(name -> !files.contains(name))
                            .map(Path::toString)
                            .toList(),
                    terminal);
        }
    }

    /** Says what has been installed from files. */
    static void report(List<AddOn> installed, AddOns addOns, Terminal terminal) {
        Map<String, Rights> rights = installed.isEmpty() ? Map.of() : addOns.rights(List.of());
        for (AddOn addOn : installed) {
            boolean saysMore = !addOn.isSubpatch() && !addOn.types().isEmpty();
            terminal.say("Installed " + addOn + (saysMore ? ": " + String.join(", ", addOn.types()) : "") + "."
                    + Optional.ofNullable(rights.get(addOn.name()))
                            .map(own -> " It " + own.inWords() + ".")
                            .orElse(""));
        }
    }

    private void fromSources(List<String> names, Terminal terminal) {
        Library library = rosin().library();
        Getting.refresh(library.sources(), terminal);
        Map<String, Offer> wanted = new LinkedHashMap<>();
        Stream.concat(
                        names.stream().map(name -> library.find(name, Optional.ofNullable(source))),
                        Stream.ofNullable(patch).flatMap(file -> library.neededBy(rosin().read(file)).stream()))
                .forEach(offer -> wanted.putIfAbsent(offer.name(), offer));
        if (!new Getting(library, terminal, trusted).install(library.plan(List.copyOf(wanted.values())))) {
            terminal.say("All of that is installed already.");
        }
    }

    /** A folder of the same name may well be the add-on's project. */
    private static boolean isName(Path given) {
        return (Files.notExists(given) || Files.isDirectory(given))
                && NAME.matcher(given.toString()).matches();
    }

    private static void requireNoPatch(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".rosin")) {
            throw new Failure(file + ": a subpatch needs a name in your library; add something like --as me.warm-pad");
        }
    }
}
