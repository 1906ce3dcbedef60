package dev.rosin.editor.play;

import dev.rosin.editor.look.Drawing;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keys on the screen, with the letters that play them. The lower a key is clicked, the harder it is struck. */
public final class Piano extends Drawing {
    private static final double WHITE_WIDTH = 21;
    private static final double BLACK_LENGTH = 0.6;
    /** The place of each semitone's middle, in white keys from the left edge of C. */
    private static final double[] MIDDLES = {0.5, 0.94, 1.5, 2.06, 2.5, 3.5, 3.92, 4.5, 5, 5.5, 6.08, 6.5};

    private static final Color IVORY = new Color(0xF4F2EC);
    private static final Color EBONY = new Color(0x1B1C21);
    private static final Color LIT = new Color(0xF2A93B);
    private static final Color FAINT = new Color(0x83868F);
    private static final int KEYS = 128;

    private final transient KeyboardState keyboard;

    public Piano(KeyboardState keyboard) {
        super(300, 70);
        this.keyboard = keyboard;
        getAccessibleContext().setAccessibleName("Keyboard");
        keyboard.onChange(this::repaint);
        onMouse(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                Point2D point = place(event);
                keys().filter(key -> shape(key).contains(point))
                        .reduce((under, over) -> over)
                        .ifPresentOrElse(
                                key -> keyboard.press(this, key, (int)
                                        (30 + 97 * point.getY() / shape(key).getHeight())),
                                () -> keyboard.release(this));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                keyboard.release(this);
            }
        });
    }

    @Override
    protected void draw(Graphics2D g, double width, double height) {
        Ink.fill(g, area(), Theme.OUTLINE.color());
        keys().forEach(key -> {
            Rectangle2D shape = shape(key);
            Rectangle2D face = isBlack(key)
                    ? shape
                    : new Rectangle2D.Double(shape.getX() + 0.5, 1, shape.getWidth() - 1, height - 2);
            Ink.fill(g, Ink.rounded(face, 2), keyboard.isDown(key) ? LIT : isBlack(key) ? EBONY : IVORY);
            int step = key - keyboard.base();
            if (keyboard.isTyping() && step >= 0 && step < KeyboardState.LETTERS.length()) {
                Ink.text(
                        g,
                        keyboard.label(step),
                        Ink.SMALL,
                        isBlack(key) && !keyboard.isDown(key) ? IVORY : EBONY,
                        shape.getCenterX(),
                        shape.getMaxY() - (isBlack(key) ? 10 : 23),
                        0.5);
            }
            if (key % KeyboardState.OCTAVE == 0) {
                Ink.text(
                        g,
                        "C" + (key / KeyboardState.OCTAVE - 1),
                        Ink.SMALL.deriveFont(9.5f),
                        FAINT,
                        shape.getCenterX(),
                        height - 9,
                        0.5);
            }
        });
    }

    /** The keys in sight, the white ones first. */
    private Stream<Integer> keys() {
        return IntStream.range(lowest(), KEYS)
                .filter(key -> shape(key).getMaxX() <= area().getWidth() + 1)
                .boxed()
                .sorted(Comparator.comparing(Piano::isBlack));
    }

    private int whiteKeys() {
        return Math.max(7, (int) (area().getWidth() / WHITE_WIDTH));
    }

    /** A C, so far below the letters' first that they lie about in the middle. */
    private int lowest() {
        return Math.max(0, keyboard.base() - KeyboardState.OCTAVE * Math.max(0, (whiteKeys() - 3) / 14));
    }

    private Rectangle2D shape(int key) {
        double white = area().getWidth() / whiteKeys();
        int octave = (key - lowest()) / KeyboardState.OCTAVE;
        double width = isBlack(key) ? 0.66 * white : white;
        return new Rectangle2D.Double(
                (7 * octave + MIDDLES[key % KeyboardState.OCTAVE]) * white - width / 2,
                0,
                width,
                area().getHeight() * (isBlack(key) ? BLACK_LENGTH : 1));
    }

    private static boolean isBlack(int key) {
        return MIDDLES[key % KeyboardState.OCTAVE] % 1 != 0.5;
    }
}
