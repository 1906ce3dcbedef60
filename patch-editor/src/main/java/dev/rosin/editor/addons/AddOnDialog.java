package dev.rosin.editor.addons;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.addons.AddOn;
import dev.rosin.addons.seal.Rights;
import dev.rosin.editor.look.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Window;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** The module manager: every bundle and library subpatch, with its vendor, version, types, state and problems. */
final class AddOnDialog extends JDialog {
    private static final String[] COLUMNS = {"Name", "Version", "Vendor", "Types", "State", "Rights"};
    private static final int[] WIDTHS = {190, 75, 130, 190, 95, 80};

    private final boolean safe;
    private final ListTable<AddOn> table = new ListTable<>("Installed add-ons", COLUMNS, WIDTHS, this::describe);
    private final JTextArea details = Widgets.paragraph("", "dim");
    private final JTextArea outcome = Widgets.paragraph("", "");
    private final JButton toggle;
    private final JButton remove;
    private transient Map<String, Rights> rights = Map.of();

    AddOnDialog(Window owner, Installing installing, boolean safe) {
        super(owner, "Add-ons");
        this.safe = safe;
        toggle = Widgets.button(
                "Disable",
                () -> table.selected()
                        .ifPresent(addOn -> installing.enable(addOn, addOn.state() == AddOn.State.DISABLED)));
        remove = Widgets.button("Remove…", () -> table.selected().ifPresent(installing::remove));

        JScrollPane told = Widgets.scrolling(Widgets.pad(details, 8, 0));
        told.setPreferredSize(UIScale.scale(new Dimension(0, 110)));
        JPanel buttons = ListTable.buttons(
                Widgets.button("Install…", installing::choose),
                toggle,
                remove,
                Box.createHorizontalGlue(),
                Widgets.button("Close", this::dispose));
        JPanel foot = Widgets.beside(
                told, BorderLayout.SOUTH, Widgets.beside(Widgets.pad(outcome, 6, 0), BorderLayout.SOUTH, buttons));
        JPanel list = Widgets.beside(
                new JScrollPane(table),
                BorderLayout.NORTH,
                Widgets.pad(Widgets.paragraph(AddOn.CAUTION, "accent"), 8, 0));
        add(Widgets.pad(Widgets.beside(list, BorderLayout.SOUTH, foot), 10, 14));
        ListTable.settle(this, new Dimension(800, 460));
    }

    /** Lists the add-ons. The selection stays on its add-on, or else goes to the first that has a problem. */
    void show(List<AddOn> all, Map<String, Rights> ofBundles) {
        Optional<String> before = table.selected().map(AddOn::name);
        rights = ofBundles;
        table.show(
                all,
                addOn -> List.of(
                        addOn.name(),
                        addOn.isSubpatch() ? "subpatch" : addOn.version(),
                        addOn.vendor(),
                        String.join(", ", addOn.types()),
                        state(addOn),
                        addOn.rightsAmong(rights)),
                Comparator.comparing((AddOn addOn) -> !before.equals(Optional.of(addOn.name())))
                        .thenComparing(addOn -> addOn.problems().isEmpty()));
    }

    /** Says how a request went. */
    void tell(String message, boolean failed) {
        Widgets.styled(outcome, failed ? "error" : "").setText(Widgets.sentence(message));
    }

    private void describe() {
        Optional<AddOn> chosen = table.selected();
        List<String> problems = chosen.map(AddOn::problems).orElse(List.of());
        Widgets.styled(details, problems.isEmpty() ? "dim" : "error");
        details.setText(
                !problems.isEmpty()
                        ? String.join("\n", problems)
                        : chosen.map(addOn -> "Provides: "
                                        + (addOn.types().isEmpty() ? "no types" : String.join(", ", addOn.types()))
                                        + Optional.ofNullable(rights.get(addOn.name()))
                                                .map(own -> "\nIt " + own.inWords())
                                                .orElse("")
                                        + "\nFile: " + addOn.file())
                                .orElse("Nothing is installed. You can also drop a jar on the editor."));
        toggle.setText(
                chosen.filter(addOn -> addOn.state() == AddOn.State.DISABLED).isPresent() ? "Enable" : "Disable");
        toggle.setEnabled(chosen.isPresent());
        remove.setEnabled(chosen.isPresent());
    }

    private String state(AddOn addOn) {
        return switch (addOn.state()) {
            case ACTIVE -> addOn.problems().isEmpty() ? "Active" : "Has a problem";
            case DISABLED -> "Disabled";
            case FAILED -> "Failed";
            case SKIPPED -> safe ? "Safe mode" : "Superseded";
        };
    }
}
