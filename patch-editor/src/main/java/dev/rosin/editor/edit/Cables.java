package dev.rosin.editor.edit;

import dev.rosin.api.Control;
import dev.rosin.api.Input;
import dev.rosin.api.Unit;
import dev.rosin.editor.model.CableStyle;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Faces;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.References;
import dev.rosin.patch.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Edits of cables. A cable is known by its place in the patch's list. */
public final class Cables {
    private Cables() {}

    /** Adds a cable, unless such a one is there. */
    public static Patch connect(Patch patch, Jack from, Jack to) {
        return add(patch, new Cable(from, to, 1, false, Map.of()));
    }

    /** Whether a cable adds to a port. One that transposes it does not count. */
    public static boolean feeds(Patch patch, Jack port) {
        return patch.cables().stream()
                .anyMatch(cable -> !cable.semitones() && cable.to().isSame(port));
    }

    /** Adds a cable with an amount that can be heard. A knob that is at its top is turned down to make room. */
    public static Patch plug(Patch patch, Jack from, Jack to, Faces faces) {
        Optional<FacePort> source = faces.port(patch, from).filter(FacePort::isOutput);
        Optional<FacePort> target = faces.port(patch, to).filter(port -> port.port() instanceof Control);
        if (source.isEmpty() || target.isEmpty()) {
            return connect(patch, from, to);
        }
        double value = target.get().value(patch.module(to.module()).orElseThrow());
        Depth depth = Depth.of(
                Face.unitOf(source.get().port()), (Control) target.get().port(), value);
        Patch plugged = add(patch, new Cable(from, to, depth.amount(), depth.semitones(), Map.of()));
        return plugged.equals(patch) || depth.base() == value
                ? plugged
                : Modules.set(plugged, to, Value.of(depth.base()));
    }

    /** Changes how some cables are drawn. */
    public static Patch restyle(Patch patch, Predicate<Cable> which, UnaryOperator<CableStyle> change) {
        return patch.withCables(patch.cables().stream()
                .map(cable ->
                        which.test(cable) ? change.apply(CableStyle.of(cable)).applyTo(cable) : cable)
                .toList());
    }

    public static Patch remove(Patch patch, int index) {
        List<Cable> cables = new ArrayList<>(patch.cables());
        cables.remove(index);
        return patch.withCables(cables);
    }

    /** Plugs a cable in elsewhere, with its amount. If such a cable is there already, nothing changes. */
    public static Patch move(Patch patch, int index, Jack from, Jack to) {
        Cable moved = patch.cables().get(index).between(from, to);
        return hasLike(patch, moved) ? patch : replace(patch, index, moved);
    }

    public static Patch scale(Patch patch, int index, double amount, boolean semitones) {
        Cable cable = patch.cables().get(index);
        return replace(patch, index, new Cable(cable.from(), cable.to(), amount, semitones, cable.others()));
    }

    /** Whether a module has the ports to be put into a cable that carries notes, or into one that does not. */
    public static boolean fitsInto(Face face, boolean notes) {
        Unit unit = notes ? Unit.NOTES : Unit.AUDIO;
        return !face.ports(Input.class).isEmpty()
                && face.bestPort(false, unit).isPresent()
                && face.bestPort(true, unit).isPresent();
    }

    /** Leads a cable through a module. Its amount stays at the end where it acts. */
    public static Patch insert(Patch patch, int index, String id, Face face, boolean notes) {
        Unit unit = notes ? Unit.NOTES : Unit.AUDIO;
        Cable cable = patch.cables().get(index);
        Jack in = new Jack(id, face.bestPort(false, unit).orElseThrow().name());
        Jack out = new Jack(id, face.bestPort(true, unit).orElseThrow().name());
        return connect(replace(patch, index, cable.between(out, cable.to())), cable.from(), in);
    }

    public static boolean isPlugged(Patch patch, String id) {
        return patch.cables().stream()
                .anyMatch(cable -> cable.from().module().equalsIgnoreCase(id)
                        || cable.to().module().equalsIgnoreCase(id));
    }

    /** The patch without the cables, exports and values of presets that name a module which is not there. */
    public static Patch withoutLoose(Patch patch) {
        Set<String> ids = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        patch.modules().forEach(module -> ids.add(module.id()));
        return References.update(patch, jack -> Optional.of(jack).filter(any -> ids.contains(jack.module())));
    }

    private static Patch add(Patch patch, Cable cable) {
        return hasLike(patch, cable)
                ? patch
                : patch.withCables(
                        Stream.concat(patch.cables().stream(), Stream.of(cable)).toList());
    }

    private static boolean hasLike(Patch patch, Cable wanted) {
        return patch.cables().stream()
                .anyMatch(cable -> cable.from().isSame(wanted.from())
                        && cable.to().isSame(wanted.to())
                        && cable.semitones() == wanted.semitones());
    }

    private static Patch replace(Patch patch, int index, Cable cable) {
        List<Cable> cables = new ArrayList<>(patch.cables());
        cables.set(index, cable);
        return patch.withCables(cables);
    }
}
