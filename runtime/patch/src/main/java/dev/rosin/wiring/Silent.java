package dev.rosin.wiring;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;

/** Stands in for a module that cannot be built. */
record Silent(Declaration declaration) implements ModuleType {
    @Override
    public void build(Circuit c) {
        declaration.ports(Output.class).forEach(output -> c.write(output, Signal.of(0)));
    }
}
