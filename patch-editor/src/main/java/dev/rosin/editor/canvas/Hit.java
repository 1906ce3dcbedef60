package dev.rosin.editor.canvas;

import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.plot.PlotArea;
import dev.rosin.patch.Jack;

/** What lies under the pointer. */
sealed interface Hit {
    /** A port's socket. */
    record OnJack(ModuleBox box, FacePort port) implements Hit {
        Jack name() {
            return box.name(port);
        }
    }

    /** A knob's row. */
    record OnKnob(ModuleBox box, FacePort port, Part part) implements Hit {
        /** The parts of that row. */
        enum Part {
            DIAL,
            NAME,
            VALUE
        }
    }

    /** An option on a module's face. */
    record OnOption(ModuleBox box, FacePort port) implements Hit {}

    /** The plot on a module's face. */
    record OnPlot(ModuleBox box, PlotArea area) implements Hit {}

    /** A group's name. */
    record OnGroup(GroupFrame frame) implements Hit {}

    /** Any other part of a module. */
    record OnModule(ModuleBox box) implements Hit {}

    /** A cable. */
    record OnCable(CableCurve curve) implements Hit {}

    /** A note. */
    record OnNote(NoteBox box) implements Hit {}

    /** The bare canvas. */
    record Nothing() implements Hit {}
}
