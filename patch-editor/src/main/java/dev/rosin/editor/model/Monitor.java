package dev.rosin.editor.model;

import dev.rosin.patch.Jack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the editor knows and watches of the playing patch. None of it is saved. It belongs to the event thread. */
public final class Monitor {
    /** An output that the scopes show: as the user knows it, and as the compiler does. */
    public record Probe(String label, Jack instance) {}

    private final List<Runnable> listeners = new ArrayList<>();
    private final Meters meters = new Meters();
    private Findings findings = Findings.NONE;
    private Optional<Probe> probe = Optional.empty();
    private Optional<Jack> learning = Optional.empty();
    private List<String> learningIn = List.of();
    private int opening;

    /** Stops watching an output, or waiting to learn a knob, once its module is gone. */
    public Monitor(Document document) {
        opening = document.openings();
        document.onChange(() -> {
            boolean opened = opening != document.openings();
            opening = document.openings();
            if (probe.filter(output ->
                            opened || !document.project().has(output.instance().module()))
                    .isPresent()) {
                watch(Optional.empty());
            }
            if (learning.filter(knob -> opened
                            || (knob.module().isEmpty()
                                    ? document.macros().stream()
                                            .noneMatch(macro -> macro.name().equals(knob.port()))
                                    : !learningIn.equals(document.trail())
                                            || document.patch()
                                                    .module(knob.module())
                                                    .isEmpty()))
                    .isPresent()) {
                learn(Optional.empty());
            }
            learningIn = document.trail();
        });
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public Findings findings() {
        return findings;
    }

    public Meters meters() {
        return meters;
    }

    /** What the scopes show, unless that is the main output. */
    public Optional<Probe> probe() {
        return probe;
    }

    /** The knob of the shown patch or, with no module, the macro that waits for a MIDI controller to be moved. */
    public Optional<Jack> learning() {
        return learning;
    }

    public void report(Findings found) {
        findings = found;
        meters.forget();
        listeners.forEach(Runnable::run);
    }

    public void watch(Optional<Probe> output) {
        probe = output;
        listeners.forEach(Runnable::run);
    }

    public void learn(Optional<Jack> knob) {
        learning = knob;
        listeners.forEach(Runnable::run);
    }
}
