package dev.rosin.editor.canvas;

import dev.rosin.api.Knob;
import dev.rosin.editor.edit.Exports;
import dev.rosin.editor.edit.MidiMap;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Readout;
import dev.rosin.patch.Patch;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.stream.Collectors;

/** The canvas's tooltips. */
final class Tips {
    private Tips() {}

    static Optional<String> at(Scene scene, Patch patch, Point2D point) {
        Hit hit = scene.hit(point);
        if (hit instanceof Hit.OnJack jack) {
            return Optional.of(port(patch, jack.box(), jack.port()));
        }
        if (hit instanceof Hit.OnKnob knob) {
            return Optional.of(port(patch, knob.box(), knob.port()));
        }
        if (hit instanceof Hit.OnOption option) {
            return Optional.of(port(patch, option.box(), option.port()));
        }
        if (hit instanceof Hit.OnModule module) {
            ModuleBox box = module.box();
            return box.rows().stream()
                    .filter(port -> box.row(port).contains(point))
                    .findFirst()
                    .map(port -> port(patch, box, port))
                    .or(() -> Optional.of(module(box)));
        }
        return hit instanceof Hit.OnCable on ? Optional.of(cable(on.curve())) : Optional.empty();
    }

    private static String module(ModuleBox box) {
        String marks = box.marks().stream().map(mark -> "\n" + mark.message()).collect(Collectors.joining());
        return Widgets.tip(
                box.id() + " (" + box.face().type() + ")",
                box.face().help() + (box.module().perVoice() ? "\nEach voice has its own." : "") + marks);
    }

    private static String port(Patch patch, ModuleBox box, FacePort port) {
        return Widgets.tip(
                port.name(),
                port.help()
                        + (port.port() instanceof Knob ? "\n" + Readout.of(port.range()) : "")
                        + MidiMap.controller(box.module(), port.name())
                                .map(number -> "\nMIDI controller " + number + " turns it.")
                                .orElse("")
                        + Exports.nameOf(patch, box.name(port))
                                .map(name -> (port.port() instanceof Knob ? "\nIt is the macro " : "\nExported as ")
                                        + name + ".")
                                .orElse(""));
    }

    private static String cable(CableCurve curve) {
        return Widgets.tip(
                curve.cable().from() + " → " + curve.cable().to(),
                (curve.perVoice() ? "One signal for each voice." : "A single signal.")
                        + (curve.isNamed() ? "\nIt is sent as " + curve.via() + "." : "")
                        + (curve.label().contains(CableCurve.DELAY_MARK)
                                ? "\nIt is delayed by one sample, to close a loop."
                                : ""));
    }
}
