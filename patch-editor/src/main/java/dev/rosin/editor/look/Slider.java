package dev.rosin.editor.look;

import java.awt.Graphics2D;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleValue;

/** A drawn control with one value. The arrows move it, finely with Shift, and a screen reader takes it for a slider. */
public abstract class Slider extends Drawing {
    private static final double STEP = 0.02;
    private static final double FINE_STEP = 0.002;

    protected Slider(int width, int height) {
        super(width, height);
        Widgets.byKeyboard(this);
        Map.of("UP", 1, "RIGHT", 1, "DOWN", -1, "LEFT", -1).forEach((key, way) -> {
            Widgets.onKey(this, key, () -> nudge(way * STEP));
            Widgets.onKey(this, "shift " + key, () -> nudge(way * FINE_STEP));
        });
        Widgets.onKey(this, "HOME", () -> moveTo(0));
        Widgets.onKey(this, "END", () -> moveTo(1));
        addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                repaint();
            }

            @Override
            public void focusLost(FocusEvent event) {
                repaint();
            }
        });
    }

    /** Where it is, from 0 to 1. */
    protected abstract double position();

    protected abstract void moveTo(double position);

    protected final void drawFocus(Graphics2D g) {
        if (isFocusOwner()) {
            Ink.line(
                    g,
                    Ink.rounded(new Rectangle2D.Double(1, 1, area().getWidth() - 2, area().getHeight() - 2), 5),
                    Theme.ACCENT.color(),
                    1.2);
        }
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleSlider();
        }
        return accessibleContext;
    }

    private void nudge(double by) {
        moveTo(Math.max(0, Math.min(1, position() + by)));
    }

    /** It tells its position in percent. */
    private final class AccessibleSlider extends AccessibleJComponent implements AccessibleValue {
        @Override
        public AccessibleRole getAccessibleRole() {
            return AccessibleRole.SLIDER;
        }

        @Override
        public AccessibleValue getAccessibleValue() {
            return this;
        }

        @Override
        public Number getCurrentAccessibleValue() {
            return 100 * position();
        }

        @Override
        public boolean setCurrentAccessibleValue(Number percent) {
            nudge(percent.doubleValue() / 100 - position());
            return true;
        }

        @Override
        public Number getMinimumAccessibleValue() {
            return 0;
        }

        @Override
        public Number getMaximumAccessibleValue() {
            return 100;
        }
    }
}
