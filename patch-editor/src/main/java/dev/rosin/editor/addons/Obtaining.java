package dev.rosin.editor.addons;

import dev.rosin.addons.AddOns;
import dev.rosin.addons.library.Delivery;
import dev.rosin.addons.library.Library;
import dev.rosin.addons.library.Offer;
import dev.rosin.addons.library.Offers;
import dev.rosin.addons.source.AddOnSource;
import dev.rosin.addons.source.Fetcher;
import dev.rosin.addons.source.Progress;
import dev.rosin.addons.source.Signing;
import dev.rosin.app.Rosin;
import dev.rosin.editor.files.Filing;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Project;
import dev.rosin.io.TempFolder;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Requirements;
import java.awt.Component;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;

/**
 * Gets add-ons from the user's sources, for the library window, the palette and placeholders. It belongs to the event
 * thread, and asks a server only when the user has asked for something.
 */
public final class Obtaining implements AutoCloseable {
    private static final String TOPIC = "library";

    /** What the sources offer, what is installed of that, and the newer versions of those. */
    record Stock(Offers offers, Function<Offer, Optional<Library.Holding>> holdings, List<Offer> updates) {
        static final Stock NONE = new Stock(new Offers(List.of()), offer -> Optional.empty(), List.of());

        static Stock of(Library library) {
            Function<Offer, Optional<Library.Holding>> holdings = library.holdings();
            return new Stock(library.offers(), holdings, library.updates(holdings));
        }
    }

    private final Library library;
    private final AddOns addOns;
    private final Document document;
    private final Filing filing;
    private final Notices notices;
    private final Consumer<Optional<Path>> preview;
    private final Background thread;
    private final List<Runnable> listeners = new ArrayList<>();
    private final AtomicInteger cancels = new AtomicInteger();
    private Optional<LibraryWindow> window = Optional.empty();
    private Stock stock = Stock.NONE;
    private Catalog catalog;

    /** {@code preview} plays a sound file, or with none stops that. */
    public Obtaining(Rosin rosin, Document document, Filing filing, Notices notices, Consumer<Optional<Path>> preview) {
        library = rosin.library();
        addOns = rosin.addOns();
        this.document = document;
        this.filing = filing;
        this.notices = notices;
        this.preview = preview;
        thread = new Background("library", fault -> say(Notices.explain(fault), !(fault instanceof Fetcher.Cancelled)));
        catalog = document.catalog();
        document.onChange(() -> {
            if (!catalog.equals(document.catalog())) {
                catalog = document.catalog();
                takeStock();
            }
        });
        takeStock();
    }

    /** Calls a listener when {@link #search} may answer otherwise. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** The offers that some words find in the last indexes. */
    public List<Offer> search(String words) {
        return stock.offers().search(words);
    }

    /** Opens the library window, and fetches the indexes. */
    public void browse() {
        window.ifPresent(LibraryWindow::dispose);
        LibraryWindow fresh = new LibraryWindow(SwingUtilities.getWindowAncestor(notices), this);
        window = Optional.of(fresh);
        fresh.show(stock);
        fresh.setVisible(true);
        work(
                progress -> library.sources().refresh(progress),
                problems -> say(String.join("\n", problems), !problems.isEmpty()));
    }

    /** Installs an offer with all that it needs, and then does something. */
    public void get(Offer offer, Runnable then) {
        work(progress -> library.download(library.plan(List.of(offer)), progress), delivery -> install(delivery, then));
    }

    /** Installs all that the open patch lacks. If no source has it, the user may add one, as the patch suggests. */
    public void getMissing() {
        Project project = document.project();
        work(
                progress -> {
                    List<String> problems = library.sources().refresh(progress);
                    PatchFile patch = project.file();
                    Optional<String> unoffered =
                            Requirements.unmet(Requirements.all(patch, addOns.catalog()), addOns.catalog())
                                    .keySet()
                                    .stream()
                                    .filter(type ->
                                            library.offers().called(type).isEmpty())
                                    .findFirst();
                    if (unoffered.isEmpty()) {
                        return Optional.of(library.download(library.plan(library.neededBy(patch)), progress));
                    }
                    Optional<String> suggestion =
                            library.suggestions(patch.patch()).stream().findFirst();
                    EventQueue.invokeLater(() -> offerSource(unoffered.get(), suggestion, problems));
                    return Optional.<Delivery>empty();
                },
                delivery -> delivery.ifPresent(fetched -> install(fetched, () -> {})));
    }

    @Override
    public void close() {
        cancel();
        thread.close();
    }

    void cancel() {
        cancels.incrementAndGet();
    }

    void updateAll() {
        update(new HashSet<>());
    }

    void hear(Offer offer) {
        work(
                progress -> {
                    try (TempFolder temp = new TempFolder()) {
                        Path file = temp.newFolder().resolve("sound.wav");
                        library.sound(offer, file, progress);
                        preview.accept(Optional.of(file));
                    }
                    return offer;
                },
                heard -> say("Playing " + heard.name() + ".", false));
    }

    void silence() {
        preview.accept(Optional.empty());
    }

    void open(Path patch) {
        filing.open(patch);
    }

    void remove(Offer offer) {
        if (Installing.mayRemove(parent(), offer.name())) {
            work(progress -> addOns.remove(offer.name()), removed -> say("Removed " + removed + ".", false));
        }
    }

    void addSource(String suggestion, Runnable then) {
        Choosers.text(
                        parent(),
                        "Add a Source",
                        "Its web address or folder. Rosin remembers its key:",
                        suggestion,
                        "Add")
                .ifPresent(address -> work(progress -> library.sources().add(address, progress), added -> {
                    say(
                            "Added " + added.name() + ". Its key is "
                                    + Signing.fingerprint(added.index().key()) + ".",
                            false);
                    then.run();
                }));
    }

    void removeSource(AddOnSource source) {
        if (Choosers.ask(
                        parent(),
                        "Remove a Source",
                        "Remove " + source.name() + ", at " + source.place() + "? What you installed from it stays.",
                        "Cancel",
                        "Remove It")
                == 1) {
            work(
                    progress -> {
                        library.sources().remove(source.name());
                        return source;
                    },
                    removed -> say("Removed " + removed.name() + ".", false));
        }
    }

    private void offerSource(String type, Optional<String> suggestion, List<String> problems) {
        say("", false);
        notices.show(
                TOPIC,
                "No source of yours offers " + type + "."
                        + suggestion
                                .map(address -> " The patch suggests " + address)
                                .orElse("")
                        + problems.stream()
                                .map(problem -> " " + Widgets.sentence(problem))
                                .collect(Collectors.joining()),
                new Notices.Offer("Add a Source…", () -> addSource(suggestion.orElse(""), this::getMissing)));
    }

    private void update(Set<String> tried) {
        Map<String, String> unfit = new TreeMap<>();
        work(
                progress ->
                        library.download(library.nextUpdate(offer -> !tried.contains(offer.name()), unfit), progress),
                delivery -> {
                    if (delivery.offers().isEmpty()) {
                        delivery.close();
                        say(
                                unfit.isEmpty()
                                        ? "There is nothing more to update."
                                        : String.join("\n", unfit.values()),
                                !unfit.isEmpty());
                    } else {
                        tried.add(delivery.offers().get(0).name());
                        if (!install(delivery, () -> update(tried))) {
                            update(tried);
                        }
                    }
                });
    }

    /** Asks first, unless all of it is sealed. Returns whether it goes ahead. */
    private boolean install(Delivery delivery, Runnable then) {
        List<String> unsealed = delivery.unsealed();
        if (!unsealed.isEmpty() && !Installing.mayTrust(parent(), String.join("\n", unsealed))) {
            delivery.close();
            say("Nothing was installed.", false);
            return false;
        }
        String names = delivery.offers().stream()
                .map(offer -> offer.newest().toString())
                .collect(Collectors.joining(", "));
        say("Trying " + names + "…", false);
        work(
                progress -> {
                    try (delivery) {
                        return delivery.install(!unsealed.isEmpty());
                    }
                },
                installed -> {
                    filing.use(addOns.catalog());
                    say(installed.isEmpty() ? "All of that is installed already." : "Installed " + names + ".", false);
                    then.run();
                });
        return true;
    }

    /** Runs a job that may download, with its progress in sight, and takes stock after it. */
    private <T> void work(Function<Progress, T> job, Consumer<T> then) {
        int before = cancels.get();
        JProgressBar bar = new JProgressBar();
        thread.run(
                () -> job.apply((what, done) -> {
                    EventQueue.invokeLater(() -> show(bar, "Getting " + what + "…", done));
                    return cancels.get() == before;
                }),
                then);
        takeStock();
    }

    private void show(JProgressBar bar, String message, double done) {
        bar.setValue((int) (100 * done));
        if (!message.equals(bar.getAccessibleContext().getAccessibleName())) {
            bar.getAccessibleContext().setAccessibleName(message);
            shownWindow()
                    .ifPresentOrElse(
                            open -> open.progress(message, bar),
                            () -> notices.progress(TOPIC, message, bar, this::cancel));
        }
    }

    private void takeStock() {
        thread.run(() -> Stock.of(library), fresh -> {
            stock = fresh;
            shownWindow().ifPresent(open -> open.show(fresh));
            listeners.forEach(Runnable::run);
        });
    }

    private void say(String message, boolean failed) {
        notices.close(TOPIC);
        shownWindow().ifPresentOrElse(open -> open.tell(message, failed), () -> {
            if (!message.isEmpty()) {
                notices.show(TOPIC, message);
            }
        });
    }

    private Optional<LibraryWindow> shownWindow() {
        return window.filter(LibraryWindow::isShowing);
    }

    private Component parent() {
        return shownWindow().<Component>map(open -> open).orElse(notices.getRootPane());
    }
}
