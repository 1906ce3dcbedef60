package dev.rosin.patch;

import java.util.List;
import java.util.Map;

/**
 * A module in a patch.
 *
 * @param source a type's name or, for a subpatch, a path
 * @param at its place on the canvas: x and y, or nothing
 * @param others the keys that this version does not know, kept for saving
 */
public record PatchModule(
        String id,
        String source,
        boolean subpatch,
        List<Double> at,
        Map<String, Value> settings,
        boolean bypass,
        boolean perVoice,
        Map<String, Value> others) {
    /** The key under which a module, by port, and a macro keep the controllers that they have learnt. */
    public static final String MIDI = "midi";

    public PatchModule {
        at = List.copyOf(at);
        settings = new Value.Fields(settings).fields();
        others = new Value.Fields(others).fields();
    }

    public PatchModule withId(String changed) {
        return new PatchModule(changed, source, subpatch, at, settings, bypass, perVoice, others);
    }

    public PatchModule withSource(String changed) {
        return new PatchModule(id, changed, subpatch, at, settings, bypass, perVoice, others);
    }

    public PatchModule withAt(List<Double> changed) {
        return new PatchModule(id, source, subpatch, changed, settings, bypass, perVoice, others);
    }

    public PatchModule withSettings(Map<String, Value> changed) {
        return new PatchModule(id, source, subpatch, at, changed, bypass, perVoice, others);
    }

    public PatchModule withBypass(boolean changed) {
        return new PatchModule(id, source, subpatch, at, settings, changed, perVoice, others);
    }

    public PatchModule withPerVoice(boolean changed) {
        return new PatchModule(id, source, subpatch, at, settings, bypass, changed, others);
    }

    public PatchModule withOthers(Map<String, Value> changed) {
        return new PatchModule(id, source, subpatch, at, settings, bypass, perVoice, changed);
    }
}
