package dev.rosin.editor.addons;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.look.Widgets;
import java.awt.Component;
import java.awt.Dimension;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.WindowConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;

/** A table of things to pick one from, whose text stays text; and the frame of a dialog around one. */
final class ListTable<T> extends JTable {
    private final DefaultTableModel rows;
    private final transient Runnable picked;
    private transient List<T> shown = List.of();
    private boolean filling;

    /** {@code picked} is called when the selection may have changed. */
    ListTable(String name, String[] columns, int[] widths, Runnable picked) {
        this.picked = picked;
        rows = new DefaultTableModel(columns, 0);
        setModel(rows);
        setDefaultRenderer(Object.class, Widgets.plain(new DefaultTableCellRenderer()));
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFillsViewportHeight(true);
        getTableHeader().setReorderingAllowed(false);
        ((JLabel) getTableHeader().getDefaultRenderer()).setHorizontalAlignment(SwingConstants.LEADING);
        getAccessibleContext().setAccessibleName(name);
        getSelectionModel().addListSelectionListener(event -> {
            if (!filling) {
                picked.run();
            }
        });
        IntStream.range(0, widths.length)
                .forEach(i -> getColumnModel().getColumn(i).setPreferredWidth(UIScale.scale(widths[i])));
    }

    /** A row of controls with room between them, each of which the Tab key reaches. */
    static JPanel buttons(Component... parts) {
        JPanel row = Widgets.row();
        for (Component part : parts) {
            if (row.getComponentCount() > 0) {
                row.add(Box.createHorizontalStrut(UIScale.scale(6)));
            }
            part.setFocusable(!(part instanceof Box.Filler || part instanceof JProgressBar));
            row.add(part);
        }
        return row;
    }

    /** Sizes a dialog, puts it over its owner, and lets Escape close it. */
    static void settle(JDialog dialog, Dimension size) {
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        Dimension screen = dialog.getToolkit().getScreenSize();
        dialog.setSize(
                Math.min(screen.width, UIScale.scale(size.width)), Math.min(screen.height, UIScale.scale(size.height)));
        dialog.setLocationRelativeTo(dialog.getOwner());
    }

    /** Lists some things, and selects the least of them in an order. */
    void show(List<T> all, Function<T, List<String>> cells, Comparator<T> toSelect) {
        filling = true;
        rows.setRowCount(0);
        shown = all;
        all.forEach(one -> rows.addRow(cells.apply(one).toArray()));
        IntStream.range(0, all.size())
                .boxed()
                .min(Comparator.comparing(all::get, toSelect))
                .ifPresent(row -> setRowSelectionInterval(row, row));
        filling = false;
        picked.run();
    }

    Optional<T> selected() {
        return Optional.of(getSelectedRow())
                .filter(row -> row >= 0 && row < shown.size())
                .map(shown::get);
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return false;
    }
}
