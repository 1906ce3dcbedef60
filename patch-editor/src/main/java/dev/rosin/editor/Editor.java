package dev.rosin.editor;

import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import dev.rosin.app.Rosin;
import dev.rosin.editor.addons.Installing;
import dev.rosin.editor.addons.Obtaining;
import dev.rosin.editor.addons.Sharing;
import dev.rosin.editor.canvas.PatchCanvas;
import dev.rosin.editor.files.Filing;
import dev.rosin.editor.files.Locating;
import dev.rosin.editor.files.Opened;
import dev.rosin.editor.files.Places;
import dev.rosin.editor.files.Preferences;
import dev.rosin.editor.files.ProjectFiles;
import dev.rosin.editor.guide.Tour;
import dev.rosin.editor.guide.VoicedEffects;
import dev.rosin.editor.inspector.Inspector;
import dev.rosin.editor.library.Palette;
import dev.rosin.editor.library.PatchBrowser;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Glyph;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.panel.MacroPanel;
import dev.rosin.editor.panel.PresetBar;
import dev.rosin.editor.play.AudioSetup;
import dev.rosin.editor.play.Audition;
import dev.rosin.editor.play.EditorPlayer;
import dev.rosin.editor.play.Exporting;
import dev.rosin.editor.play.KeyboardState;
import dev.rosin.editor.play.Learning;
import dev.rosin.editor.play.Piano;
import dev.rosin.editor.play.StatusBar;
import dev.rosin.editor.play.TransportBar;
import dev.rosin.editor.play.Wheel;
import dev.rosin.editor.plot.Plotter;
import dev.rosin.editor.scope.ScopePanel;
import dev.rosin.io.Failure;
import dev.rosin.wiring.Catalog;
import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import java.awt.desktop.QuitResponse;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import javax.swing.Box;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;

/**
 * The editor, from the opening of its window to the closing. All of it belongs to the event thread, but for what is
 * static.
 */
public final class Editor {
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Preferences preferences;
    private final Document document;
    private final Optional<PatchHost> host;
    private final Optional<HostLink> link;
    private final Monitor monitor;
    private final Notices notices = new Notices();
    private final Filing filing;
    private final EditorPlayer sound;
    private final KeyboardState keyboard;
    private final TransportBar transport;
    private final PatchCanvas canvas;
    private final Workbench window;
    private final Keystrokes keystrokes;
    private final PatchBrowser browser;
    private final Inspector inspector;
    private final ScopePanel scopes;
    private final Exporting exporting;
    private final Installing installing;
    private final Obtaining obtaining;
    private final Sharing sharing;
    private final AudioSetup audioSetup;
    private final StatusBar status;
    private final Plotter plotter;
    private final PresetBar presets;
    private final Locating locating;
    private final Tour tour;
    private final Centre centre;
    private final JTabbedPane library = Widgets.named(Widgets.byKeyboard(new JTabbedPane()), "Modules and patches");

    private Editor(
            Rosin rosin,
            Optional<PatchHost> host,
            Places places,
            Preferences preferences,
            Catalog catalog,
            ProjectFiles first) {
        this.host = host;
        this.preferences = preferences;
        document = new Document(catalog, first.project());
        link = host.map(instance -> new HostLink(document, instance));
        monitor = new Monitor(document);
        filing = new Filing(document, first, places, preferences, notices);
        sound = new EditorPlayer(rosin, host.map(PatchHost::engine), document, monitor, notices);
        // The patch is compiled while the window is built.
        sound.open(AudioSetup.remembered(preferences));
        audioSetup = new AudioSetup(sound, preferences, notices);
        status = new StatusBar(sound, monitor, audioSetup::ask);
        keyboard = new KeyboardState(sound::send);
        keyboard.setTyping(preferences.truth("typing", true));
        Learning learning = new Learning(document, monitor);
        plotter = new Plotter(document, sound::recording);
        MacroPanel panel = new MacroPanel(document, monitor, notices);
        presets = new PresetBar(document, notices);
        canvas = new PatchCanvas(document, monitor, plotter, panel);
        locating = new Locating(document, monitor, notices, sound::reload);
        tour = new Tour(document, filing, places, preferences, notices);
        monitor.onChange(new VoicedEffects(document, monitor, notices)::look);
        sound.onMidi(tour::hear);
        sound.onMidi(keyboard::follow);
        sound.onMidi(learning::hear);
        transport = new TransportBar(document, monitor, sound, keyboard, places, preferences, notices);
        exporting = new Exporting(document, sound, notices);
        installing = new Installing(rosin.addOns(), rosin.isSafe(), filing, notices);
        filing.onPack(installing::offerMissing);
        obtaining = new Obtaining(rosin, document, filing, notices, sound::preview);
        canvas.onGetIt(obtaining::getMissing);
        sharing = new Sharing(rosin.addOns(), document, preferences, sound::recording, notices);
        browser = new PatchBrowser(
                document,
                filing,
                places,
                preferences,
                notices,
                new Audition(document, monitor, sound, keyboard, transport)::play);
        inspector = new Inspector(document, monitor, canvas, plotter);
        scopes = new ScopePanel(sound, monitor);
        library.addTab("Modules", new Palette(document, canvas, obtaining));
        library.addTab("Patches", browser);
        JPanel browsing = Widgets.row(
                Glyph.PREVIOUS.button("Previous patch (Page Up)", () -> browser.step(-1)),
                Glyph.NEXT.button("Next patch (Page Down)", () -> browser.step(1)),
                browser.star());
        centre = new Centre(document, monitor, preferences, browsing, presets, panel, notices, canvas);
        JPanel deck = Widgets.pad(new JPanel(new GridLayout(1, 2)), 0, 4);
        deck.add(scopes);
        deck.add(Widgets.pad(Widgets.beside(new Piano(keyboard), BorderLayout.WEST, Wheel.pair(sound)), 0, 4));
        window = new Workbench(
                preferences,
                library,
                centre,
                inspector,
                Widgets.beside(
                        Widgets.beside(deck, BorderLayout.SOUTH, Box.createVerticalStrut(UIScale.scale(6))),
                        BorderLayout.NORTH,
                        transport),
                status);
        keystrokes = new Keystrokes(window, keyboard, canvas, new Background("layout", notices::fail));
    }

    /** Whether a window can be opened at all. */
    public static boolean hasDisplay() {
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Rosin");
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (java.awt.AWTError | LinkageError unreachable) {
            return false;
        }
    }

    /**
     * Opens the window on a patch. It is not for the event thread.
     *
     * @param patch a patch or a pack, or none for an empty canvas
     * @throws Failure if the patch cannot be read
     */
    public static Editor open(Rosin rosin, Optional<Path> patch) {
        return open(rosin, patch, Optional.empty());
    }

    /** The same on a plug-in instance, if one is given. */
    static Editor open(Rosin rosin, Optional<Path> patch, Optional<PatchHost> host) {
        Places places =
                new Places(rosin.installation().folder().resolve("patches"), rosin.home(), host.map(PatchHost::folder));
        Preferences preferences = new Preferences(places);
        // The event thread loads the theme while the bundles start.
        EventQueue.invokeLater(() -> Workbench.dress(preferences));
        Catalog types = rosin.catalog();
        Opened first = patch.map(file -> Opened.read(file, places, types))
                .orElseGet(() -> new Opened(ProjectFiles.blank(places.untitled()), Optional.empty()));
        return CompletableFuture.supplyAsync(
                        () -> {
                            Editor editor = new Editor(rosin, host, places, preferences, types, first.files());
                            editor.start();
                            first.pack().ifPresent(editor.installing::offerMissing);
                            return editor;
                        },
                        EventQueue::invokeLater)
                .join();
    }

    /** Waits, on any thread but the event thread, until the window has been closed and all is written. */
    public void awaitClosing() throws InterruptedException {
        closed.await();
    }

    /** Closes the window without asking about unsaved changes. */
    void close() {
        if (window.isDisplayable()) {
            close(() -> host.ifPresent(PatchHost::editorClosed));
        }
    }

    /** Answers a request of the system's. To cancel it and then quit would also cancel a log-out. */
    void quitForTheSystem(QuitResponse response) {
        filing.leave(() -> close(response::performQuit), response::cancelQuit);
    }

    private void close(Runnable whenAllIsWritten) {
        preferences.put("typing", keyboard.isTyping());
        link.ifPresent(HostLink::stop);
        keystrokes.close();
        window.putAway();
        new Thread(
                        () -> {
                            try (filing;
                                    browser;
                                    plotter;
                                    locating;
                                    sound;
                                    scopes;
                                    transport;
                                    exporting;
                                    audioSetup;
                                    status;
                                    installing;
                                    obtaining;
                                    sharing) {
                                // Each waits for its thread, which the event thread must not do.
                            } finally {
                                whenAllIsWritten.run();
                                closed.countDown();
                            }
                        },
                        "rosin-closing")
                .start();
    }

    /** A plug-in's patch stays in its instance, so there is nothing to ask. */
    void quit() {
        if (host.isPresent()) {
            close();
        } else {
            filing.leave(this::close);
        }
    }

    Document document() {
        return document;
    }

    Monitor monitor() {
        return monitor;
    }

    Filing filing() {
        return filing;
    }

    EditorPlayer sound() {
        return sound;
    }

    AudioSetup audioSetup() {
        return audioSetup;
    }

    Installing installing() {
        return installing;
    }

    Obtaining obtaining() {
        return obtaining;
    }

    Sharing sharing() {
        return sharing;
    }

    KeyboardState keyboard() {
        return keyboard;
    }

    TransportBar transport() {
        return transport;
    }

    Exporting exporting() {
        return exporting;
    }

    PatchCanvas canvas() {
        return canvas;
    }

    Workbench window() {
        return window;
    }

    Notices notices() {
        return notices;
    }

    Preferences preferences() {
        return preferences;
    }

    PatchBrowser browser() {
        return browser;
    }

    PresetBar presets() {
        return presets;
    }

    Locating locating() {
        return locating;
    }

    Tour tour() {
        return tour;
    }

    Centre centre() {
        return centre;
    }

    /** Shows the patches, ready for a search. */
    void browse() {
        if (!window.shows(Workbench.Panel.LIBRARY)) {
            window.toggle(Workbench.Panel.LIBRARY);
        }
        library.setSelectedComponent(browser);
        browser.takeKeys();
    }

    private void start() {
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> notices.fail(fault));
        sound.start();
        Choosers.remember(window.getRootPane(), preferences);
        Widgets.onKey(canvas, "ENTER", inspector::takeKeys);
        window.setJMenuBar(new Menus(this).bar());
        window.setTransferHandler(new Dropping(this));
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
        if (host.isEmpty() && SystemInfo.isMacOS && Desktop.isDesktopSupported()) {
            Desktop.getDesktop().setQuitHandler((event, response) -> quitForTheSystem(response));
        }
        document.onChange(this::entitle);
        filing.onChange(this::entitle);
        entitle();
        window.setVisible(true);
        centre.takeKeys();
        installing.start();
    }

    private void entitle() {
        boolean modified = host.isEmpty() && filing.isModified();
        window.setTitle(
                (modified ? "*" : "") + document.project().name() + (host.isEmpty() ? " - Rosin" : " - Rosin plug-in"));
        window.getRootPane().putClientProperty("Window.documentModified", modified);
    }
}
