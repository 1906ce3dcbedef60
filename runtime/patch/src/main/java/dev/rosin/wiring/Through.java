package dev.rosin.wiring;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;

/** Passes its input on. It stands in for a bypassed subpatch and, with no cable, for a missing module. */
record Through(boolean notes) implements ModuleType {
    @Override
    public Declaration declaration() {
        return Declaration.of("through", Family.LEVEL, "Passes its input on.").ports(in(), out());
    }

    @Override
    public void build(Circuit c) {
        if (notes) {
            c.write(out(), c.notes(in()));
        } else {
            c.write(out(), c.read(in()));
        }
    }

    private Input in() {
        return notes ? Input.notes("in") : Input.audio("in");
    }

    private Output out() {
        return notes ? Output.notes("out") : Output.audio("out");
    }
}
