package dev.rosin.cli;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOns;
import dev.rosin.addons.pack.Pack;
import dev.rosin.io.Failure;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code rosin install}. */
@Command(
        name = "install",
        description = {
            "Installs or updates bundles, installs a pack, or adds a subpatch to your library. Running programs follow"
                    + " at once.",
            AddOn.CAUTION
        },
        footer = {
            "  rosin install target/fold-1.0.0.jar",
            "  rosin install strings.rosinpack",
            "  rosin install parts/voice.rosin --as me.voice"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InstallCommand extends CommandWithModules implements Runnable {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A .rosinpack, a .rosin file, or jars. Jars that need each other are given together.")
    List<Path> files;

    @Option(names = "--as", paramLabel = "VENDOR.NAME", description = "The type that a subpatch becomes.")
    @Nullable
    String type;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        if (type != null && files.size() > 1) {
            throw new ParameterException(spec.commandLine(), "--as names one subpatch");
        }
        AddOns addOns = rosin().addOns();
        if (type != null) {
            report(List.of(addOns.save(type, rosin().read(files.get(0)))), terminal);
            return;
        }
        List<Pack> packs = files.stream().filter(Pack::is).map(Pack::open).toList();
        List<Path> jars = files.stream().filter(file -> !Pack.is(file)).toList();
        jars.forEach(InstallCommand::requireNoPatch);
        report(addOns.install(jars), terminal);
        for (Pack pack : packs) {
            report(addOns.install(pack), terminal);
            terminal.say("The patch is in " + pack.unpack(rosin().home().resolve("patches")));
        }
    }

    private static void requireNoPatch(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".rosin")) {
            throw new Failure(file + ": a subpatch needs a name in your library; add something like --as me.warm-pad");
        }
    }

    private static void report(List<AddOn> installed, Terminal terminal) {
        for (AddOn addOn : installed) {
            boolean saysMore = !addOn.isSubpatch() && !addOn.types().isEmpty();
            terminal.say("Installed " + addOn + (saysMore ? ": " + String.join(", ", addOn.types()) : "") + ".");
        }
    }
}
