package dev.rosin.editor.guide;

import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.edit.Placing;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Monitor;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Set;

/** Says so when an edit puts a reverb or an echo into each voice, and offers to mix the voices before it. */
public final class VoicedEffects {
    private static final String TOPIC = "effect in voices";
    private static final String MIX = "voice-mix";

    private final Document document;
    private final Monitor monitor;
    private final Notices notices;
    private Set<String> known = Set.of();

    public VoicedEffects(Document document, Monitor monitor, Notices notices) {
        this.document = document;
        this.monitor = monitor;
        this.notices = notices;
    }

    /** Looks at what the compiler has last found. What a patch was opened with is taken to be meant. */
    public void look() {
        Set<String> now = monitor.findings().voicedEffects();
        Set<String> before = known;
        known = now;
        if (!now.containsAll(before)) {
            notices.close(TOPIC);
        }
        document.patch().modules().stream()
                .map(PatchModule::id)
                .filter(id -> document.toUndo().isPresent()
                        && now.contains(document.pathOf(id))
                        && !before.contains(document.pathOf(id)))
                .findFirst()
                .ifPresent(id -> notices.show(
                        TOPIC,
                        "Each voice now has a " + id
                                + " of its own, which costs as many times as much. A voice-mix before"
                                + " it leaves one for all.",
                        new Notices.Offer(
                                "Add a voice-mix", () -> document.add("Add " + MIX, patch -> mixedBefore(patch, id)))));
    }

    /** Leads the voices' sound through a new mix, and both of its sides on if the effect takes two. */
    private Patch mixedBefore(Patch patch, String id) {
        List<Cable> voiced = patch.cables().stream()
                .filter(cable -> cable.to().module().equalsIgnoreCase(id)
                        && monitor.findings().isPerVoice(document.pathOf(cable.from())))
                .filter(cable -> cable.to().port().matches("(?i)in|in-right"))
                .toList();
        if (voiced.isEmpty()) {
            return patch;
        }
        List<Double> at = patch.module(id).orElseThrow().at();
        PatchModule mix = Modules.create(patch, MIX, false, new Point2D.Double(at.get(0), at.get(1)));
        Patch mixed = Modules.add(patch, mix)
                .withCables(patch.cables().stream()
                        .map(cable -> voiced.contains(cable)
                                ? cable.between(
                                        cable.from(),
                                        new Jack(mix.id(), cable.to().port()))
                                : cable)
                        .toList());
        Jack right = new Jack(id, "in-right");
        boolean stereo = document.faces().port(patch, right).isPresent();
        mixed = Cables.connect(mixed, new Jack(mix.id(), stereo ? "left" : "out"), new Jack(id, "in"));
        return Placing.between(
                stereo ? Cables.connect(mixed, new Jack(mix.id(), "right"), right) : mixed,
                document.faces(),
                mix.id(),
                voiced.get(0));
    }
}
