package dev.rosin.editor.edit;

import dev.rosin.api.Control;
import dev.rosin.api.Knob;
import dev.rosin.api.Range;
import dev.rosin.api.Unit;

/**
 * How a new cable starts, so that it is heard.
 *
 * @param base what its port is then set to
 */
record Depth(double amount, boolean semitones, double base) {
    // In semitones, for a signal of 1.
    private static final double PITCH = 2;
    private static final double SWEEP = 24;
    private static final double TIME = 12;

    /** What is added to a port in decibels or semitones. */
    private static final double STEPS = 12;

    /** What is added to a rate that is at 0. */
    private static final double HERTZ = 5;

    /** For a cable that carries some unit, into a port that is set to a value. */
    static Depth of(Unit carried, Control port, double value) {
        Range range = port.range();
        Unit unit = range.unit();
        boolean scales = (unit == Unit.HERTZ || unit == Unit.SECONDS) && value > 0;
        if (carried != Unit.NUMBER && carried != Unit.GATE && carried != Unit.AUDIO) {
            return new Depth(1, scales && carried == Unit.SEMITONES, value);
        }
        if (scales) {
            double semitones = unit == Unit.SECONDS ? TIME : port instanceof Knob ? SWEEP : PITCH;
            return new Depth(semitones, true, isAtTop(port, value) ? value / Math.pow(2, semitones / 12) : value);
        }
        if (!(port instanceof Knob)) {
            return new Depth(1, false, value);
        }
        double span = range.max() - range.min();
        double amount = Math.min(
                span,
                switch (unit) {
                    case DECIBELS, SEMITONES -> STEPS;
                    case HERTZ -> HERTZ;
                    case SECONDS -> 1;
                    default -> Math.max(1, Math.min(STEPS, Math.floor(span / 4)));
                });
        return new Depth(amount, false, isAtTop(port, value) ? value - amount : value);
    }

    private static boolean isAtTop(Control port, double value) {
        return port instanceof Knob && value >= port.range().max();
    }
}
