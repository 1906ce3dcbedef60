package dev.rosin.editor.guide;

import dev.rosin.editor.files.Filing;
import dev.rosin.editor.files.Places;
import dev.rosin.editor.files.Preferences;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Macro;
import dev.rosin.patch.Export;
import dev.rosin.patch.Presets;
import dev.rosin.song.Midi;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Starts new patches, and leads from the first through a few steps. Each step goes on once it is done. */
public final class Tour {
    private static final String TOPIC = "tour";
    private static final String OFFERED_KEY = "tour.offered";
    private static final List<String> TEMPLATES = List.of("voice", "effect", "sequence");

    /** It is done once what it watches has changed. */
    private record Step(String text, Supplier<Object> watched) {}

    private final Filing filing;
    private final Places places;
    private final Preferences preferences;
    private final Notices notices;
    private final List<Step> steps;
    private int notes;
    private int step;
    private Object before = "";

    public Tour(Document document, Filing filing, Places places, Preferences preferences, Notices notices) {
        this.filing = filing;
        this.places = places;
        this.preferences = preferences;
        this.notices = notices;
        steps = List.of(
                new Step("Play the keys A to L, or a MIDI keyboard.", () -> notes),
                new Step(
                        "Hold a key, and drag one of the large knobs. They are this patch's macros.",
                        () -> document.macros().stream().map(Macro::value).toList()),
                new Step(
                        "Drag a cable from the lfo's out to the socket beside a knob, such as the"
                                + " filter's cutoff, and watch it move.",
                        () -> document.patch().cables().size()),
                new Step(
                        "Drag a knob by its name, such as the lfo's rate, up to the large knobs. That"
                                + " makes it a macro.",
                        () -> document.root().ports().stream()
                                .map(Export::targets)
                                .toList()),
                new Step("Keep this sound: click Presets, and Save Preset.", () -> Presets.names(document.root())),
                new Step(
                        "Save the patch with File > Save. Then Page Down leads through the factory's"
                                + " sounds, and F1 lists the keys.",
                        filing::isTitled));
        step = steps.size();
        document.onChange(this::look);
        filing.onChange(this::look);
    }

    /** Asks what a new patch starts as. The first that is not empty comes with an offer of the tour. */
    public void create() {
        int answer = Choosers.ask(
                notices.getRootPane(),
                "New",
                "Start from a voice to play from the keys, an effect for the sound that comes in, or a"
                        + " sequence that plays by itself?",
                "Voice",
                "Effect",
                "Sequence",
                "Empty",
                "Cancel");
        if (answer == TEMPLATES.size()) {
            filing.create(Optional.empty(), () -> {});
        } else if (answer >= 0 && answer < TEMPLATES.size()) {
            filing.create(Optional.of(places.template(TEMPLATES.get(answer))), () -> {
                if (!preferences.truth(OFFERED_KEY, false)) {
                    preferences.put(OFFERED_KEY, true);
                    notices.show(
                            TOPIC + " offer",
                            "New to Rosin? The tour takes two minutes.",
                            new Notices.Offer("Take the Tour", () -> show(0)));
                }
            });
        }
    }

    /** Takes the tour from a new voice. */
    public void start() {
        filing.create(Optional.of(places.template(TEMPLATES.get(0))), () -> show(0));
    }

    /** Takes a packed message that was played. */
    public void hear(int message) {
        notes += Midi.isNoteOn(message) ? 1 : 0;
        look();
    }

    private void look() {
        if (step < steps.size()
                && notices.has(TOPIC)
                && !steps.get(step).watched().get().equals(before)) {
            show(step + 1);
        }
    }

    private void show(int next) {
        step = next;
        notices.close(TOPIC);
        if (step < steps.size()) {
            before = steps.get(step).watched().get();
            notices.show(
                    TOPIC,
                    (step + 1) + " of " + steps.size() + ": " + steps.get(step).text(),
                    new Notices.Offer(step + 1 < steps.size() ? "Skip" : "Done", () -> show(next + 1)));
        }
    }
}
