package com.example.vowel;

import com.example.formants.Formants;
import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import org.osgi.service.component.annotations.Component;

/** A module that leaves its work to a library bundle. The build finds the import, and writes it into the manifest. */
@Component
public final class VowelFilter implements ModuleType {
    static final Input IN = Input.audio("in").help("A bright sound, such as a saw.");
    static final Knob VOWEL = Knob.number("vowel", 0, Formants.last(), 2).help("Glides through ee, eh, ah, aw and oo.");
    static final Output OUT = Output.audio("out").help("The vowel.");

    @Override
    public Declaration declaration() {
        return Declaration.of("example.vowel", Family.FILTER, "Makes a bright sound say a vowel.")
                .ports(IN, VOWEL, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        c.write(OUT, Formants.filter(c, "mouth", c.read(IN), c.read(VOWEL)));
    }
}
