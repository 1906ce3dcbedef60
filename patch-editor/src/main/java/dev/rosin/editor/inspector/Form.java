package dev.rosin.editor.inspector;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Face;
import dev.rosin.io.Failure;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Scrollable;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** A column of labelled settings, each of which reads its value anew on {@link #update}. */
final class Form extends JPanel implements Scrollable {
    private static final int LABEL_WIDTH = 98;
    private static final int MARGIN = 12;

    private final transient List<Runnable> updates = new ArrayList<>();
    private final transient BooleanSupplier current;
    private final transient Runnable done;

    private @Nullable JTextArea pendingComplaint;
    private boolean updating;

    /**
     * Starts an empty form.
     *
     * @param current whether what the form edits is still there
     * @param done gives the keyboard back after something was typed
     */
    Form(BooleanSupplier current, Runnable done) {
        super(new GridBagLayout());
        this.current = current;
        this.done = done;
        Widgets.pad(this, 8, MARGIN);
    }

    void update() {
        updating = true;
        updates.forEach(Runnable::run);
        updating = false;
        repaint();
    }

    void onUpdate(Runnable update) {
        updates.add(update);
    }

    /** Adds a component of the whole width, and under it the place for a complaint about a field in it. */
    void line(JComponent part) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = 0;
        cell.weightx = 1;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = UIScale.scale(new Insets(2, 0, 2, 0));
        add(new Line(part), cell);
        JTextArea complaint = pendingComplaint;
        pendingComplaint = null;
        if (complaint != null) {
            line(complaint);
        }
    }

    void heading(String text) {
        JLabel label = Widgets.label(text.toUpperCase(Locale.ROOT), "heading");
        label.setBorder(new ScaledEmptyBorder(10, 0, 0, 0));
        line(label);
    }

    /** Adds a paragraph, which takes no room while it is empty. */
    void text(String styles, Supplier<String> text) {
        JTextArea area = Widgets.paragraph("", styles);
        line(area);
        onUpdate(() -> show(area, text.get()));
    }

    /** Adds a labelled row, and gives its label. */
    JLabel row(String name, String help, JComponent editor) {
        JLabel label = Widgets.label(name, "");
        label.setToolTipText(Widgets.tip(name, help));
        label.setLabelFor(editor);
        Stream.concat(
                        Stream.of(editor),
                        Stream.of(editor instanceof JPanel ? editor.getComponents() : new Component[0]))
                .filter(Component::isFocusable)
                .filter(part -> !(part instanceof JPanel))
                .forEach(part -> Widgets.named((JComponent) part, name));
        label.setPreferredSize(UIScale.scale(new Dimension(LABEL_WIDTH, 24)));
        line(Widgets.beside(editor, BorderLayout.WEST, label));
        return label;
    }

    /** A field whose text is taken on Enter or on leaving it. {@code take} throws a {@link Failure} to refuse it. */
    JTextField field(Supplier<String> value, Consumer<String> take) {
        JTextField field = new JTextField();
        field.putClientProperty(
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);
        field.putClientProperty(FlatClientProperties.SELECT_ALL_ON_MOUSE_CLICK, true);
        return bind(field, value, take);
    }

    /** The same for a text of several lines. Its height is fixed, so that nothing jumps from one patch to the next. */
    JComponent area(String name, Supplier<String> value, Consumer<String> take) {
        JTextArea area = Widgets.named(bind(new JTextArea(6, 0), value, take), name);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        Stream.of(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS)
                .forEach(way -> area.setFocusTraversalKeys(way, null));
        return new JScrollPane(area);
    }

    JCheckBox toggle(BooleanSupplier value, Consumer<Boolean> take) {
        JCheckBox box = new JCheckBox();
        Widgets.byKeyboard(box);
        box.addActionListener(event -> take.accept(box.isSelected()));
        onUpdate(() -> box.setSelected(value.getAsBoolean()));
        return box;
    }

    JComboBox<String> choice(Collection<String> choices, Supplier<String> value, Consumer<String> take) {
        JComboBox<String> box = Widgets.choice(choices);
        box.addActionListener(event -> {
            if (!updating) {
                take.accept(String.valueOf(box.getSelectedItem()));
            }
        });
        onUpdate(() -> box.setSelectedIndex(List.copyOf(choices)
                .indexOf(value.get().strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-"))));
        return box;
    }

    /** Rows start at the top, however much room there is. */
    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return UIScale.scale(Face.ROW_HEIGHT);
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    private <T extends JTextComponent> T bind(T field, Supplier<String> value, Consumer<String> take) {
        JTextArea complaint = Widgets.paragraph("", "error small");
        pendingComplaint = complaint;
        AtomicReference<String> shown = new AtomicReference<>("");
        Runnable commit = () -> {
            try {
                if (current.getAsBoolean() && !field.getText().equals(shown.get())) {
                    take.accept(field.getText());
                }
                field.setText(shown.get());
                show(complaint, "");
            } catch (Failure e) {
                show(complaint, Widgets.sentence(e.getMessage()));
            }
        };
        Widgets.onKey(field, "ENTER", () -> {
            commit.run();
            if (complaint.getText().isEmpty()) {
                done.run();
            }
        });
        Widgets.onKey(field, "ESCAPE", () -> {
            field.setText(shown.get());
            done.run();
        });
        Widgets.onFocusLost(field, commit);
        onUpdate(() -> {
            if (!value.get().equals(shown.getAndSet(value.get()))) {
                field.setText(value.get());
                // Of a path, the end says most.
                field.setCaretPosition(
                        field instanceof JTextField && value.get().contains("/")
                                ? field.getText().length()
                                : 0);
                show(complaint, "");
            }
        });
        return field;
    }

    private static void show(JTextArea area, String text) {
        if (!area.getText().equals(text)) {
            area.setText(text);
        }
    }

    /** Gives a part the form's width, and the height that it needs at that width. */
    private final class Line extends JPanel {
        private final JComponent part;

        Line(JComponent part) {
            super(new BorderLayout());
            this.part = part;
            add(part);
        }

        @Override
        public Dimension getPreferredSize() {
            if (part instanceof JTextArea area) {
                if (!area.isEditable() && area.getText().isEmpty()) {
                    return new Dimension();
                }
                int width = (Form.this.getParent() == null
                                ? 0
                                : Form.this.getParent().getWidth())
                        - UIScale.scale(2 * MARGIN);
                area.setSize(Math.max(width, UIScale.scale(LABEL_WIDTH)), Math.max(1, area.getHeight()));
            }
            return new Dimension(0, part.isVisible() ? part.getPreferredSize().height : 0);
        }
    }
}
