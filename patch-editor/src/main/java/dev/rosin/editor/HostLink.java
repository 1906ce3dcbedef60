package dev.rosin.editor;

import dev.rosin.editor.edit.MacroEdits;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Macro;
import dev.rosin.editor.model.Project;
import dev.rosin.live.HostedEngine;
import dev.rosin.patch.Export;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.wiring.WiredMacro;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.Timer;

/**
 * Keeps a document and a plug-in's host in step. A macro that the host holds is shown on its knobs, with no step to
 * undo. Once the user turns one of those knobs, the host's hold ends. It belongs to the event thread.
 */
final class HostLink {
    private static final int MILLISECONDS = 100;

    private final Document document;
    private final PatchHost host;
    private final HostedEngine engine;
    private final Timer timer = new Timer(MILLISECONDS, event -> showHeld());
    private final float[] shown = new float[HostedEngine.MACROS];
    private Project last;
    private int opening;
    private boolean showing;

    /** Make it before the player, which must hear of an edit only after the host's hold has ended. */
    HostLink(Document document, PatchHost host) {
        this.document = document;
        this.host = host;
        engine = host.engine();
        last = document.project();
        opening = document.openings();
        Arrays.fill(shown, Float.NaN);
        document.onChange(this::follow);
        timer.start();
    }

    void stop() {
        timer.stop();
    }

    private void follow() {
        Project now = document.project();
        boolean another = opening != document.openings();
        if (!showing && (another || !now.equals(last))) {
            Patch before = last.patch(last.root());
            if (another || !portNames(before).equals(portNames(document.root()))) {
                engine.releaseAll();
            }
            List<WiredMacro> macros = engine.macros();
            for (int i = 0; i < macros.size(); i++) {
                String name = macros.get(i).name();
                if (!standing(before, name).equals(standing(document.root(), name))) {
                    engine.release(i);
                    shown[i] = Float.NaN;
                }
            }
            host.edited(now::file, another);
        }
        last = now;
        opening = document.openings();
    }

    private void showHeld() {
        List<WiredMacro> wired = engine.macros();
        Map<Macro, Double> turns = new LinkedHashMap<>();
        for (int i = 0; i < wired.size(); i++) {
            WiredMacro held = wired.get(i);
            float share = engine.held(i);
            if (!Float.isNaN(share) && share != shown[i]) {
                document.macros().stream()
                        .filter(macro -> macro.name().equals(held.name()))
                        .forEach(macro -> turns.put(macro, held.span().at(share)));
            }
            shown[i] = share;
        }
        if (!turns.isEmpty()) {
            showing = true;
            try {
                document.rewrite(project -> project.with(project.root(), turned(project.patch(project.root()), turns)));
            } finally {
                showing = false;
            }
        }
    }

    /** An earlier step of the history may not have the macro yet. */
    private static Patch turned(Patch patch, Map<Macro, Double> turns) {
        Patch turned = patch;
        for (Map.Entry<Macro, Double> turn : turns.entrySet()) {
            if (patch.ports().contains(turn.getKey().export())) {
                turned = MacroEdits.turn(turned, turn.getKey(), turn.getValue());
            }
        }
        return turned;
    }

    private static List<String> portNames(Patch patch) {
        return patch.ports().stream().map(Export::name).toList();
    }

    /** A macro's declaration, and the settings of its knobs. */
    private static List<Object> standing(Patch patch, String name) {
        return patch.ports().stream()
                .filter(export -> export.name().equals(name))
                .flatMap(export -> Stream.concat(
                        Stream.<Object>of(export),
                        export.targets().stream()
                                .map(jack -> patch.module(jack.module())
                                        .flatMap(module -> JsonObjects.get(module.settings(), jack.port())))))
                .toList();
    }
}
