package dev.rosin.editor.addons;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.addons.library.Library;
import dev.rosin.addons.library.Offer;
import dev.rosin.addons.seal.Rights;
import dev.rosin.addons.source.Release;
import dev.rosin.editor.look.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Window;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** What the sources offer, to browse, hear, install, update and remove. */
final class LibraryWindow extends JDialog {
    private static final String[] COLUMNS = {"Name", "Version", "Source", "Rights", "Installed", "What it is"};
    private static final int[] WIDTHS = {190, 65, 85, 80, 120, 300};

    private final transient Obtaining obtaining;
    private final ListTable<Offer> table = new ListTable<>("Add-ons on offer", COLUMNS, WIDTHS, this::describe);
    private final JTextField search = Widgets.search("Search the library", words -> fill());
    private final JTextArea details = Widgets.paragraph("", "");
    private final JTextArea outcome = Widgets.paragraph("", "");
    private final JPanel working = Widgets.row();
    private final JComboBox<String> version = Widgets.named(Widgets.choice(List.of()), "Version to install");
    private final JButton hear = Widgets.button("Hear", this::hear);
    private final JButton install = Widgets.button("Install", this::install);
    private final JButton remove = Widgets.button("Remove…", this::remove);
    private final JButton updateAll;
    private final JButton sources = Widgets.button("Sources ▾", this::showSources);
    private transient Obtaining.Stock stock = Obtaining.Stock.NONE;

    LibraryWindow(Window owner, Obtaining obtaining) {
        super(owner, "Library");
        this.obtaining = obtaining;
        updateAll = Widgets.button("Update All", obtaining::updateAll);
        version.addActionListener(event -> offerActions());
        version.setMaximumSize(UIScale.scale(new Dimension(130, 30)));
        JScrollPane told = Widgets.scrolling(Widgets.pad(details, 8, 0));
        told.setPreferredSize(UIScale.scale(new Dimension(0, 140)));
        JPanel buttons = ListTable.buttons(
                hear, version, install, remove, Box.createHorizontalGlue(), Widgets.button("Close", this::dispose));
        JPanel status = Widgets.beside(Widgets.pad(outcome, 6, 0), BorderLayout.EAST, working);
        JPanel head = ListTable.buttons(
                search, updateAll, Widgets.button("Add a Source…", () -> obtaining.addSource("", () -> {})), sources);
        JPanel list = Widgets.beside(new JScrollPane(table), BorderLayout.NORTH, Widgets.pad(head, 8, 0));
        add(Widgets.pad(
                Widgets.beside(
                        list,
                        BorderLayout.SOUTH,
                        Widgets.beside(told, BorderLayout.SOUTH, Widgets.beside(status, BorderLayout.SOUTH, buttons))),
                10,
                14));
        ListTable.settle(this, new Dimension(860, 560));
    }

    void show(Obtaining.Stock fresh) {
        stock = fresh;
        updateAll.setEnabled(!fresh.updates().isEmpty());
        sources.setEnabled(!fresh.offers().sources().isEmpty());
        fill();
    }

    /** Says how a request went. */
    void tell(String message, boolean failed) {
        Widgets.styled(outcome, failed ? "error" : "").setText(message.isEmpty() ? "" : Widgets.sentence(message));
        working.removeAll();
        working.revalidate();
        working.repaint();
    }

    void progress(String message, JProgressBar bar) {
        tell(message, false);
        working.add(ListTable.buttons(bar, Widgets.button("Cancel", obtaining::cancel)));
    }

    @Override
    public void dispose() {
        obtaining.silence();
        super.dispose();
    }

    private void fill() {
        Optional<String> before = table.selected().map(LibraryWindow::key);
        table.show(
                stock.offers().search(search.getText()),
                this::row,
                Comparator.comparing(offer -> !before.equals(Optional.of(key(offer)))));
    }

    private static String key(Offer offer) {
        return offer.source().name() + " " + offer.name();
    }

    private List<String> row(Offer offer) {
        Release newest = offer.newest();
        String held = stock.holdings()
                .apply(offer)
                .map(own -> own.version()
                        + (!own.fromThere()
                                ? " from elsewhere"
                                : own.version().equals(newest.version()) ? "" : ", can update"))
                .orElse("");
        return List.of(
                offer.name(),
                newest.version(),
                offer.source().name(),
                Rights.label(newest.sealed()),
                held,
                newest.about().description());
    }

    private void describe() {
        Optional<Offer> chosen = table.selected();
        details.setText(chosen.map(Offer::newest)
                .map(release -> Stream.concat(
                                Stream.of(
                                        release.name() + " " + release.summary(),
                                        release.about().description()),
                                release.details().stream())
                        .collect(Collectors.joining("\n")))
                .orElse(
                        stock.offers().sources().isEmpty()
                                ? "You have no sources yet. A source is a web address or folder where"
                                        + " someone has published modules, subpatches or packs. Rosin asks no"
                                        + " server anything until you add one."
                                : "Nothing matches."));
        details.setCaretPosition(0);
        List<String> numbers = chosen.stream()
                .flatMap(offer -> offer.versions().stream())
                .map(Release::version)
                .toList();
        if (!numbers.equals(IntStream.range(0, version.getItemCount())
                .mapToObj(version::getItemAt)
                .toList())) {
            version.removeAllItems();
            numbers.forEach(version::addItem);
        }
        offerActions();
    }

    private void offerActions() {
        Optional<Offer> chosen = chosen();
        Optional<Library.Holding> held = chosen.flatMap(stock.holdings()).filter(Library.Holding::fromThere);
        int newer = chosen.flatMap(offer ->
                        held.map(own -> Release.VERSIONS.compare(offer.newest().version(), own.version())))
                .orElse(1);
        boolean pack = chosen.filter(offer -> offer.newest().kind() == Release.Kind.PACK)
                .isPresent();
        install.setText(
                held.isEmpty()
                        ? "Install"
                        : newer > 0 ? "Update" : newer < 0 ? "Go Back" : pack ? "Open" : "Installed");
        install.setEnabled(chosen.isPresent() && (newer != 0 || pack));
        remove.setEnabled(held.isPresent() && !pack);
        hear.setEnabled(chosen.flatMap(offer -> offer.newest().sound()).isPresent());
        version.setEnabled(chosen.isPresent());
    }

    private Optional<Offer> chosen() {
        return table.selected()
                .flatMap(offer -> Optional.ofNullable((String) version.getSelectedItem())
                        .filter(number -> offer.versions().stream()
                                .anyMatch(release -> release.version().equals(number)))
                        .map(offer::only));
    }

    private void hear() {
        chosen().ifPresent(obtaining::hear);
    }

    private void install() {
        chosen().ifPresent(offer -> stock.holdings()
                .apply(offer)
                .filter(own ->
                        own.fromThere() && own.version().equals(offer.newest().version()))
                .ifPresentOrElse(pack -> obtaining.open(pack.file()), () -> obtaining.get(offer, () -> {})));
    }

    private void remove() {
        chosen().ifPresent(obtaining::remove);
    }

    private void showSources() {
        Widgets.menu(menu -> stock.offers()
                        .sources()
                        .forEach(source -> menu.add(Widgets.item(
                                "Remove " + source.name() + " (" + source.place() + ")…",
                                () -> obtaining.removeSource(source)))))
                .show(sources, 0, sources.getHeight());
    }
}
