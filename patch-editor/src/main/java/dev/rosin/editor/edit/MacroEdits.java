package dev.rosin.editor.edit;

import dev.rosin.api.Range;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Macro;
import dev.rosin.io.Failure;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.Presets;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Scaling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Edits of a patch's macros. */
public final class MacroEdits {
    private static final MathContext DIGITS = new MathContext(5);

    /** A knob that could move through less of its range than this without a jump gets all of it. */
    private static final double LEAST_SHARE = 0.2;

    private MacroEdits() {}

    /** Sets each of a macro's knobs. */
    public static Patch turn(Patch patch, Macro macro, double value) {
        double held = Math.max(macro.range().min(), Math.min(macro.range().max(), value));
        Patch turned = patch;
        for (Macro.Link link : macro.links()) {
            turned = Modules.set(
                    turned,
                    link.jack(),
                    Value.of(link.scaling()
                            .map(scaling -> rounded(scaling.toTarget(held)))
                            .orElse(held)));
        }
        return turned;
    }

    /** Makes a macro of a knob or an input. Any other that turned it lets go of it. */
    public static Patch make(Patch patch, Jack knob, Range range) {
        Patch added = Exports.add(Exports.without(patch, knob::isSame), knob);
        return Exports.change(
                added, Exports.nameOf(added, knob).orElseThrow(), port -> bounded(port, range.min(), range.max()));
    }

    /** Has a macro turn one more knob, over as much of its range as leaves both where they are. */
    public static Patch link(Patch patch, Macro macro, Jack knob, Faces faces) {
        if (macro.export().targets().stream().anyMatch(knob::isSame)) {
            return patch;
        }
        FacePort port = faces.port(patch, knob).orElseThrow();
        Scaling.Span whole = Scaling.Span.of(port.range());
        double place = whole.shareOf(port.value(patch.module(knob.module()).orElseThrow()));
        double turn = Scaling.Span.of(macro.range()).shareOf(macro.value());
        double width = Math.min(turn > 0 ? place / turn : 1, turn < 1 ? (1 - place) / (1 - turn) : 1);
        boolean fits = width >= LEAST_SHARE;
        Patch linked = Exports.change(
                Exports.without(patch, knob::isSame),
                macro.name(),
                export -> ranged(
                        new Export(
                                export.name(),
                                Stream.concat(export.targets().stream(), Stream.of(knob))
                                        .toList(),
                                export.details()),
                        knob,
                        rounded(whole.at(fits ? Math.max(0, place - turn * width) : 0)),
                        rounded(whole.at(fits ? place + (1 - turn) * width : 1))));
        return fits ? linked : realign(linked, macro.name(), faces);
    }

    /** Sets the two ends between which a macro turns one of its knobs. */
    public static Patch setRange(Patch patch, Macro macro, Macro.Link link, double from, double to) {
        boolean isOwn = link.scaling().isEmpty()
                && from < to
                && macro.links().stream()
                                .filter(other -> other.scaling().isEmpty())
                                .count()
                        == 1;
        return Exports.change(
                patch,
                macro.name(),
                export -> isOwn ? bounded(export, from, to) : ranged(export, link.jack(), from, to));
    }

    /** Brings all of a macro's knobs in line with its first, and that within its range. */
    public static Patch realign(Patch patch, String name, Faces faces) {
        return Macro.in(patch, faces).stream()
                .filter(macro -> macro.name().equals(name))
                .findFirst()
                .map(macro -> turn(patch, macro, macro.value()))
                .orElse(patch);
    }

    /**
     * Gives a macro another name, in the presets too.
     *
     * @throws Failure if the name is taken or is not one
     */
    public static Patch rename(Patch patch, String old, String name) {
        Modules.requireName(name);
        if (!name.equalsIgnoreCase(old)
                && patch.ports().stream().anyMatch(port -> port.name().equalsIgnoreCase(name))) {
            throw new Failure("there is already a macro or a port named " + name);
        }
        return Presets.rekey(
                Exports.change(patch, old, export -> new Export(name, export.targets(), export.details())),
                key -> Optional.of(key.strip().equalsIgnoreCase(old) ? name : key));
    }

    /** Has two macros change places. */
    public static Patch swap(Patch patch, Macro one, Macro other) {
        List<Export> ports = new ArrayList<>(patch.ports());
        Collections.swap(ports, ports.indexOf(one.export()), ports.indexOf(other.export()));
        return patch.withPorts(ports);
    }

    private static Export bounded(Export export, double min, double max) {
        return export.withDetails(
                JsonObjects.with(JsonObjects.with(export.details(), "min", Value.of(min)), "max", Value.of(max)));
    }

    private static Export ranged(Export export, Jack knob, double from, double to) {
        Map<String, Value> ranges = JsonObjects.with(
                JsonObjects.object(export.details(), Export.RANGES),
                knob.toString(),
                new Value.Items(List.of(Value.of(from), Value.of(to))));
        return export.withDetails(JsonObjects.withObject(export.details(), Export.RANGES, ranges));
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }
}
