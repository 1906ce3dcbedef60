package dev.rosin.cli;

import dev.rosin.app.Rosin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that needs the module types. Their bundles are started while its arguments are still being read. */
@SuppressWarnings("NullAway.Init") // picocli fills the field.
abstract class CommandWithModules {
    @Spec
    CommandSpec spec;

    Rosin rosin() {
        return RosinCommand.of(spec).rosin();
    }
}
