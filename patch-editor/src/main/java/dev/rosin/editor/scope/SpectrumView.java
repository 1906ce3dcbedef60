package dev.rosin.editor.scope;

import dev.rosin.api.Unit;
import dev.rosin.editor.look.Drawing;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Readout;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Draws a spectrum, with equal room for each octave. */
final class SpectrumView extends Drawing {
    private static final double LOWEST = 20;
    private static final double HIGHEST = 20_000;
    private static final double HEAD = 24;
    private static final double FOOT = 18;
    private static final int DECIBELS_A_LINE = 25;

    private transient Optional<Partials> partials = Optional.empty();

    SpectrumView() {
        super(200, 120);
        getAccessibleContext().setAccessibleName("Spectrum");
        setToolTipText(Widgets.tip("Spectrum", "From 0 dB at the top to -100 dB, with a line every 25 dB."));
    }

    void show(Partials next) {
        partials = Optional.of(next);
        repaint();
    }

    @Override
    protected void draw(Graphics2D g, double width, double height) {
        Ink.fill(g, Ink.rounded(area(), 6), Theme.WELL.color());
        double bottom = height - FOOT;
        DoubleUnaryOperator y = level -> HEAD + (bottom - HEAD) * Math.min(0, level) / Partials.FLOOR;
        for (int level = 0; level >= Partials.FLOOR; level -= DECIBELS_A_LINE) {
            Ink.line(
                    g,
                    new Line2D.Double(0, y.applyAsDouble(level), width, y.applyAsDouble(level)),
                    Theme.OUTLINE.faded(0.45),
                    1);
        }
        for (double hertz = 100; hertz < HIGHEST; hertz *= 10) {
            double x = width * Math.log(hertz / LOWEST) / Math.log(HIGHEST / LOWEST);
            Ink.line(g, new Line2D.Double(x, HEAD, x, bottom), Theme.OUTLINE.faded(0.45), 1);
            Ink.text(
                    g,
                    Readout.of(hertz, Unit.HERTZ),
                    Ink.SMALL,
                    Theme.DIM.color(),
                    Math.min(x, width - 22),
                    bottom + FOOT / 2,
                    0.5);
        }
        Ink.text(g, "Spectrum", Ink.SMALL, Theme.TEXT.color(), 8, HEAD / 2, 0);
        partials.ifPresent(shown -> {
            DoubleUnaryOperator hertz = x -> LOWEST * Math.pow(HIGHEST / LOWEST, x / width);
            Path2D path = new Path2D.Double();
            path.moveTo(-2, bottom);
            for (int x = 0; x <= width; x++) {
                path.lineTo(x, y.applyAsDouble(shown.level(hertz.applyAsDouble(x), hertz.applyAsDouble(x + 1))));
            }
            path.lineTo(width + 2, bottom);
            Ink.fill(g, path, Theme.FILTER.faded(0.22));
            Ink.line(g, path, Theme.FILTER.color(), 1.1);
            String peak = shown.strongest().stream()
                    .mapToObj(top -> "peak at " + Readout.of(Math.rint(top), Unit.HERTZ))
                    .findAny()
                    .orElse("0 to -100 dB");
            Ink.text(g, peak, Ink.SMALL, Theme.DIM.color(), width - 8, HEAD / 2, 1);
        });
    }
}
