package dev.rosin.editor.panel;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.canvas.KnobTarget;
import dev.rosin.editor.canvas.Knobs;
import dev.rosin.editor.look.Drawing;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Macro;
import dev.rosin.editor.model.Monitor;
import dev.rosin.patch.About;
import dev.rosin.patch.Jack;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** The patch's description and its macros: a strip over the canvas or, with room for that, a page of large knobs. */
public final class MacroPanel extends JPanel implements KnobTarget {
    /** More would be too small to turn. A patch that exports more is a module, and not an instrument. */
    private static final int MOST_KNOBS = 16;

    private static final int EMPTY_HEIGHT = 30;
    private static final int LEAST_TEXT_WIDTH = 170;
    private static final int PAGE_TEXT_HEIGHT = 96;
    private static final double MOST_GROWTH = 2.1;

    private final transient Document document;
    private final transient Monitor monitor;
    private final transient MacroMenu menu;
    private final List<MacroKnob> knobs = new ArrayList<>();
    private final Drawing text = new Drawing(0, 0) {
        @Override
        protected void draw(Graphics2D g, double width, double height) {
            drawText(g, width, height);
        }
    };
    private transient List<Object> shown = List.of();
    private transient Optional<Point> carried = Optional.empty();

    public MacroPanel(Document document, Monitor monitor, Notices notices) {
        super(null);
        this.document = document;
        this.monitor = monitor;
        menu = new MacroMenu(document, monitor, notices);
        Widgets.named(this, "Macros");
        add(Widgets.named(text, "About the patch"));
        document.onChange(this::refresh);
        monitor.onChange(this::refresh);
        refresh();
    }

    @Override
    public void hover(Optional<Point> point) {
        carried = point.filter(any -> isShowing()).map(this::fromScreen).filter(this::contains);
        refresh();
    }

    @Override
    public void drop(Jack knob, Point point) {
        hover(Optional.of(point));
        boolean taken = carried.isPresent();
        Optional<Macro> under =
                knobs.stream().filter(this::isUnderPointer).findFirst().map(MacroKnob::macro);
        hover(Optional.empty());
        if (taken) {
            new Knobs(document, monitor).toMacro(knob, under);
        }
    }

    @Override
    public Dimension getPreferredSize() {
        return UIScale.scale(new Dimension(0, knobs.isEmpty() ? EMPTY_HEIGHT : MacroKnob.HEIGHT + 4));
    }

    @Override
    public void doLayout() {
        int top = isPage() ? UIScale.scale(PAGE_TEXT_HEIGHT) : 0;
        int natural = UIScale.scale(MacroKnob.WIDTH);
        int count = Math.max(1, knobs.size());
        int rows = isPage()
                ? IntStream.rangeClosed(1, 3)
                        .boxed()
                        .max(Comparator.comparingDouble(some -> growth(some, count, top)))
                        .orElseThrow()
                : 1;
        int columns = (count + rows - 1) / rows;
        int width =
                isPage() ? (int) (1.15 * natural * growth(rows, count, top)) : Math.min(natural, getWidth() / count);
        int height = isPage() ? (int) (UIScale.scale(MacroKnob.HEIGHT) * growth(rows, count, top)) : getHeight();
        int spare = getWidth() - (knobs.isEmpty() ? 0 : columns * width);
        boolean hasText = isPage() || spare >= UIScale.scale(LEAST_TEXT_WIDTH);
        int left = isPage() || !hasText ? spare / 2 : spare - UIScale.scale(6);
        text.setBounds(0, 0, isPage() ? getWidth() : hasText ? left : 0, isPage() ? top : getHeight());
        for (int i = 0; i < knobs.size(); i++) {
            knobs.get(i)
                    .setBounds(
                            left + i % columns * width,
                            top + (getHeight() - top - rows * height) / 2 + i / columns * height,
                            width,
                            height);
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (carried.isPresent() && knobs.stream().noneMatch(this::isUnderPointer)) {
            Ink.fill((Graphics2D) graphics, new Rectangle(getSize()), Theme.ACCENT.faded(0.22));
        }
    }

    private boolean isPage() {
        return getHeight() > UIScale.scale(PAGE_TEXT_HEIGHT + MacroKnob.HEIGHT);
    }

    /** How many times their usual size so many knobs can have in so many rows. */
    private double growth(int rows, int count, int top) {
        int columns = (count + rows - 1) / rows;
        return Math.min(
                MOST_GROWTH,
                Math.min(
                        getWidth() / (1.15 * columns * UIScale.scale(MacroKnob.WIDTH)),
                        (getHeight() - top) / ((double) rows * UIScale.scale(MacroKnob.HEIGHT))));
    }

    private void refresh() {
        List<Macro> macros = document.macros().stream().limit(MOST_KNOBS).toList();
        List<Object> now =
                List.of(document.openings(), macros.stream().map(Macro::name).toList());
        if (!now.equals(shown)) {
            shown = now;
            knobs.forEach(this::remove);
            knobs.clear();
            macros.forEach(this::addKnob);
            revalidate();
        }
        for (int i = 0; i < macros.size(); i++) {
            boolean learns = monitor.learning()
                    .equals(Optional.of(new Jack("", macros.get(i).name())));
            knobs.get(i).show(macros.get(i), learns || isUnderPointer(knobs.get(i)));
        }
        String description = About.of(document.root()).description();
        text.setToolTipText(description.isEmpty() ? null : Widgets.tip("", description));
        text.getAccessibleContext().setAccessibleDescription(description);
        repaint();
    }

    private void addKnob(Macro macro) {
        int place = knobs.size();
        MacroKnob knob = new MacroKnob(document, macro, () -> menu.type(knobs.get(place)));
        knob.setComponentPopupMenu(Widgets.menu(items -> menu.fill(items, knob)));
        knobs.add(knob);
        add(knob);
    }

    private boolean isUnderPointer(MacroKnob knob) {
        return carried.filter(knob.getBounds()::contains).isPresent();
    }

    private Point fromScreen(Point screen) {
        Point point = new Point(screen);
        SwingUtilities.convertPointFromScreen(point, this);
        return point;
    }

    private void drawText(Graphics2D g, double width, double height) {
        String description = About.of(document.root()).description();
        boolean invites = carried.isPresent() || knobs.isEmpty() || description.isEmpty();
        Font font = Ink.PLAIN.deriveFont(isPage() ? 16f : 12.5f);
        double pitch = 1.3 * font.getSize2D();
        List<String> lines = Ink.wrap(
                invites && !(isPage() && !description.isEmpty())
                        ? "Drag any knob here by its name to make a macro, or onto a macro to have that turn it too."
                        : description,
                font,
                Math.min(width - 24, 640),
                (int) Math.max(1, (height - 6) / pitch));
        for (int i = 0; i < lines.size(); i++) {
            Ink.text(
                    g,
                    lines.get(i),
                    font,
                    Theme.DIM.color(),
                    isPage() ? width / 2 : 12,
                    height / 2 + pitch * (i - (lines.size() - 1) / 2.0),
                    isPage() ? 0.5 : 0);
        }
    }
}
