package dev.rosin.modules.notes;

import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Output;
import dev.rosin.api.Port;

/** The ports of a module that changes notes. */
final class NotePorts {
    static final Input NOTES = Input.notes("notes").help("The notes to change.");
    static final Output PLAYED = Output.notes("played").help("The notes that result.");

    private NotePorts() {}

    static Declaration declare(String type, String help, Port... settings) {
        return Declaration.of(type, Family.NOTES, help)
                .ports(NOTES)
                .ports(settings)
                .ports(PLAYED)
                .bypass(NOTES, PLAYED);
    }
}
