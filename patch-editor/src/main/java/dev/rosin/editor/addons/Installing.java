package dev.rosin.editor.addons;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOns;
import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.seal.Rights;
import dev.rosin.editor.files.Filing;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Notices;
import dev.rosin.wiring.Catalog;
import java.awt.Component;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;

/**
 * Installs, disables and removes add-ons, and keeps the document in step with them, whichever program has changed
 * them. No file is installed without a question. It belongs to the event thread.
 */
public final class Installing implements AutoCloseable {
    private record Offered(List<AddOn> bundles, Map<String, Rights> rights) {
        Rights rightsOf(AddOn bundle) {
            return Objects.requireNonNull(rights.get(bundle.name()));
        }
    }

    private static final String WORK = "installing";
    private static final String TROUBLE = "add-on trouble";

    private final AddOns addOns;
    private final Filing filing;
    private final Notices notices;
    private final boolean safe;
    private final Background thread;
    private final Consumer<Catalog> follower;
    private Optional<AddOnDialog> dialog = Optional.empty();
    private List<String> problems = List.of();

    /** {@code safe} says that the add-ons were started without third parties' bundles. */
    public Installing(AddOns addOns, boolean safe, Filing filing, Notices notices) {
        this.addOns = addOns;
        follower = catalog -> EventQueue.invokeLater(this::catchUp);
        this.safe = safe;
        this.filing = filing;
        this.notices = notices;
        thread = new Background("add-ons", fault -> {
            notices.close(WORK);
            notices.fail(fault);
            shownDialog().ifPresent(open -> open.tell(Notices.explain(fault), true));
        });
    }

    /** Starts to follow the add-ons. */
    public void start() {
        if (safe) {
            notices.keep(
                    "safe",
                    "Safe mode: no third party's bundle runs.",
                    new Notices.Offer("Show Add-ons", this::manage));
        }
        thread.run(() -> {
            addOns.follow(follower);
            EventQueue.invokeLater(this::catchUp);
        });
    }

    /** Opens the list of add-ons. */
    public void manage() {
        dialog.ifPresent(AddOnDialog::dispose);
        AddOnDialog fresh = new AddOnDialog(SwingUtilities.getWindowAncestor(notices), this, safe);
        dialog = Optional.of(fresh);
        fresh.show(addOns.list(), Map.of());
        list();
        fresh.setVisible(true);
    }

    /** Asks whether to install some jars, which may need each other. */
    public void offer(List<Path> jars) {
        thread.run(
                () -> new Offered(jars.stream().map(addOns::inspect).toList(), addOns.rights(jars)),
                offered -> confirm(offered, () -> addOns.install(jars)));
    }

    /** Says which of a pack's bundles are not installed, if any, and offers them. */
    public void offerMissing(Pack pack) {
        thread.run(() -> new Offered(addOns.missing(pack), addOns.rights(pack)), missing -> {
            if (!missing.bundles().isEmpty()) {
                notices.show(
                        Notices.ABOUT_THE_PATCH,
                        "This pack needs what is not installed: " + names(missing.bundles()) + ".",
                        new Notices.Offer("Install…", () -> {
                            if (!confirm(missing, () -> addOns.install(pack))) {
                                offerMissing(pack);
                            }
                        }));
            }
        });
    }

    @Override
    public void close() {
        thread.close();
        addOns.unfollow(follower);
    }

    void choose() {
        Choosers.open(parent(), "Install a Bundle", Path.of(System.getProperty("user.home")), Choosers.BUNDLES)
                .ifPresent(jar -> offer(List.of(jar)));
    }

    void enable(AddOn addOn, boolean on) {
        thread.run(() -> addOns.enable(fileName(addOn), on));
    }

    void remove(AddOn addOn) {
        if (mayRemove(parent(), addOn.toString())) {
            thread.run(() -> addOns.remove(fileName(addOn)), removed -> say("Removed " + removed + "."));
        }
    }

    static boolean mayRemove(Component parent, String name) {
        String question =
                "Remove " + name + "? Its file is deleted. Patches keep the settings and cables of its modules.";
        return Choosers.ask(parent, "Remove", question, "Cancel", "Remove It") == 1;
    }

    /** Asks for the yes that bundles with full rights need. */
    static boolean mayTrust(Component parent, String bundles) {
        return Choosers.ask(parent, "Install", bundles + "\n \n" + AddOn.CAUTION, "Cancel", "Trust and Install") == 1;
    }

    /** The first answer is the default, so that a stray Enter installs nothing. */
    private boolean confirm(Offered offered, Supplier<List<AddOn>> install) {
        String list = offered.bundles().stream()
                .map(addOn -> addOn
                        + (addOn.vendor().isEmpty()
                                ? ", which names no vendor"
                                : ", which says it is by " + addOn.vendor())
                        + ".\nIt " + offered.rightsOf(addOn).inWords() + ".")
                .collect(Collectors.joining("\n"));
        boolean sealed = offered.bundles().stream().map(offered::rightsOf).allMatch(Rights::isSealed);
        if (!(sealed ? Choosers.ask(parent(), "Install", list, "Cancel", "Install") == 1 : mayTrust(parent(), list))) {
            return false;
        }
        say("Trying " + names(offered.bundles()) + "…");
        thread.run(
                install,
                installed -> say("Installed " + names(installed) + "."
                        + (safe ? " It runs once Rosin is started without --safe." : "")));
        return true;
    }

    private void say(String message) {
        shownDialog().ifPresentOrElse(open -> open.tell(message, false), () -> notices.show(WORK, message));
    }

    private void catchUp() {
        filing.use(addOns.catalog());
        List<AddOn> all = addOns.list();
        shownDialog().ifPresent(open -> list());
        List<String> before = problems;
        problems = all.stream()
                .filter(addOn -> !addOn.isSubpatch() || addOn.state() == AddOn.State.FAILED)
                .flatMap(addOn -> addOn.problems().stream())
                .toList();
        if (problems.isEmpty()) {
            notices.close(TROUBLE);
        }
        problems.stream()
                .filter(problem -> !before.contains(problem))
                .findFirst()
                .ifPresent(problem -> notices.keep(TROUBLE, problem, new Notices.Offer("Show Add-ons", this::manage)));
    }

    private void list() {
        thread.run(
                () -> addOns.rights(List.of()),
                rights -> shownDialog().ifPresent(open -> open.show(addOns.list(), rights)));
    }

    private Optional<AddOnDialog> shownDialog() {
        return dialog.filter(AddOnDialog::isShowing);
    }

    private Component parent() {
        return shownDialog().<Component>map(open -> open).orElse(notices.getRootPane());
    }

    private static String fileName(AddOn addOn) {
        return String.valueOf(addOn.file().getFileName());
    }

    private static String names(List<AddOn> addOns) {
        return addOns.stream().map(AddOn::toString).collect(Collectors.joining(", "));
    }
}
