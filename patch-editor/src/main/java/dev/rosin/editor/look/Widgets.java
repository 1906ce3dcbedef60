package dev.rosin.editor.look;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ScaledEmptyBorder;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BoxLayout;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Swing's parts as the editor uses them. None of them takes its text for HTML. */
public final class Widgets {
    private static final String NO_HTML = "html.disable";
    private static final String LEAVING = "rosin.leaving";
    private static final int TOOLTIP_WIDTH = 320;

    private Widgets() {}

    /** Makes a component show its text as it is. It must come before the text is set. */
    public static <C extends JComponent> C plain(C component) {
        component.putClientProperty(NO_HTML, true);
        return component;
    }

    /** Gives a component some of the styles in FlatLaf.properties, such as "dim small". */
    public static <C extends JComponent> C styled(C component, String styles) {
        component.putClientProperty(FlatClientProperties.STYLE_CLASS, styles);
        return component;
    }

    public static JLabel label(String text, String styles) {
        JLabel label = styled(plain(new JLabel()), styles);
        label.setText(text);
        return label;
    }

    /** Has a control take the keyboard from Tab, but not from a click, so that Space still starts the song. */
    public static <C extends JComponent> C byKeyboard(C control) {
        control.setFocusable(true);
        control.setRequestFocusEnabled(false);
        return control;
    }

    /** Gives a component the name that a screen reader says. */
    public static <C extends JComponent> C named(C component, String name) {
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }

    /** A menu that is filled anew each time that it opens. */
    public static JPopupMenu menu(Consumer<JPopupMenu> fill) {
        return new JPopupMenu() {
            @Override
            public void show(Component invoker, int x, int y) {
                removeAll();
                fill.accept(this);
                super.show(invoker, x, y);
            }
        };
    }

    /** A menu within a menu, which is off while it is empty. */
    public static JMenu submenu(String title, Stream<JMenuItem> items) {
        JMenu menu = plain(new JMenu());
        menu.setText(title);
        items.forEach(menu::add);
        menu.setEnabled(menu.getItemCount() > 0);
        return menu;
    }

    /** Text that wraps and cannot be edited. */
    public static JTextArea paragraph(String text, String styles) {
        JTextArea area = styled(new JTextArea(), styles);
        area.setCaret(new javax.swing.text.DefaultCaret() {
            @Override
            protected void adjustVisibility(Rectangle caret) {
                // Setting the text must not scroll the panel that it is in.
            }
        });
        area.setText(text);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        return pad(area, 0, 0);
    }

    public static JButton button(String text, Runnable action) {
        JButton button = plain(new JButton());
        button.setText(text);
        byKeyboard(button);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** A button with no border, for bars. */
    public static <B extends AbstractButton> B flat(B button, String help) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        byKeyboard(button);
        button.setToolTipText(tip("", help));
        if (!button.getText().matches(".*\\p{L}{2}.*")) {
            named(button, help);
        }
        return button;
    }

    public static JMenuItem item(String text, Runnable action) {
        JMenuItem item = plain(new JMenuItem());
        item.setText(text);
        item.addActionListener(event -> action.run());
        return item;
    }

    public static JComboBox<String> choice(Collection<String> choices) {
        JComboBox<String> box = new JComboBox<>(choices.toArray(String[]::new));
        box.setRenderer(plain(new DefaultListCellRenderer()));
        byKeyboard(box);
        return box;
    }

    /** A field that tells a listener of each change. */
    public static JTextField search(String hint, Consumer<String> changed) {
        JTextField field = new JTextField();
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, hint);
        field.putClientProperty(
                FlatClientProperties.TEXT_FIELD_LEADING_ICON, new com.formdev.flatlaf.icons.FlatSearchIcon());
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        field.getAccessibleContext().setAccessibleName(hint);
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                changed.accept(field.getText());
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                changed.accept(field.getText());
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
        return field;
    }

    /** Runs an action when a key, such as "ESCAPE", is pressed in a component. */
    public static void onKey(JComponent component, String key, Runnable action) {
        component.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED);
    }

    public static void onFocusLost(JComponent component, Runnable action) {
        component.putClientProperty(LEAVING, action);
        component.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                if (!event.isTemporary()) {
                    action.run();
                }
            }
        });
    }

    /** Has the field that is being typed in hand over its text now, and not only once the focus has left it. */
    public static void finishTyping() {
        if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof JTextComponent field
                && field.getClientProperty(LEAVING) instanceof Runnable leaving) {
            leaving.run();
        }
    }

    public static <C extends JComponent> C pad(C component, int vertical, int horizontal) {
        component.setBorder(new ScaledEmptyBorder(vertical, horizontal, vertical, horizontal));
        return component;
    }

    /** Components side by side, each at its own width. */
    public static JPanel row(Component... parts) {
        JPanel row = new JPanel();
        row.setLayout(new BoxLayout(row, BoxLayout.X_AXIS));
        row.setOpaque(false);
        Arrays.stream(parts).forEach(row::add);
        return row;
    }

    /** A panel with one component that stretches and another on a side, such as {@link BorderLayout#NORTH}. */
    public static JPanel beside(Component centre, String side, Component edge) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.setOpaque(false);
        panel.add(centre);
        panel.add(edge, side);
        return panel;
    }

    /** A component with a hairline on a side, such as {@link BorderLayout#NORTH}. */
    public static JPanel ruled(Component centre, String side) {
        boolean level = side.equals(BorderLayout.NORTH) || side.equals(BorderLayout.SOUTH);
        return beside(
                centre, side, new javax.swing.JSeparator(level ? SwingConstants.HORIZONTAL : SwingConstants.VERTICAL));
    }

    public static JScrollPane scrolling(Component view) {
        JScrollPane pane = new JScrollPane(
                view, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        return pad(pane, 0, 0);
    }

    /** A tooltip with a heading and wrapped text. Both are escaped, since they may come from a patch or a bundle. */
    public static String tip(String heading, String text) {
        Stream<String> top = heading.isEmpty() ? Stream.empty() : Stream.of("<b>" + escape(heading) + "</b>");
        return Stream.concat(
                        top, Ink.wrap(text, Ink.PLAIN, TOOLTIP_WIDTH).stream().map(Widgets::escape))
                .collect(Collectors.joining("<br>", "<html>", ""));
    }

    /** A failure's message as a sentence starts. */
    public static String sentence(@Nullable String message) {
        String text = String.valueOf(message);
        return text.matches("(?s)[a-z]+ .*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
