package dev.rosin.editor;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.canvas.PatchCanvas;
import dev.rosin.editor.edit.Arrangement;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.edit.Ownership;
import dev.rosin.editor.edit.Placing;
import dev.rosin.editor.files.Filing;
import dev.rosin.editor.files.PartEdits;
import dev.rosin.editor.library.PatchBrowser;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.ModuleStyle;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.panel.PresetBar;
import dev.rosin.editor.play.KeyboardState;
import dev.rosin.editor.play.TransportBar;
import dev.rosin.patch.PatchModule;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JMenu;
import javax.swing.JMenuBar;

/** Every command, with its shortcut and its place in the menus. */
final class Menus {
    static final double ZOOM_STEP = 1.25;

    private final Editor editor;
    private final Document document;
    private final PatchCanvas canvas;
    private final Filing filing;
    private final PartEdits parts;
    private final Clipping clipping;
    private final List<Command> all = new ArrayList<>();
    private final List<Action> onSelection = new ArrayList<>();

    Menus(Editor editor) {
        this.editor = editor;
        document = editor.document();
        canvas = editor.canvas();
        filing = editor.filing();
        parts = new PartEdits(document, filing);
        clipping = new Clipping(editor, parts);
    }

    JMenuBar bar() {
        JMenuBar bar = new JMenuBar();
        Stream.of(file(), edit(), patch(), view(), sound(), play()).forEach(bar::add);
        bar.add(menu(
                "Help",
                List.of(
                        new Command("Keys and Mouse", "F1", () -> Shortcuts.show(editor.window())),
                        new Command("Take the Tour", "", editor.tour()::start))));
        canvas.offer(onSelection, clipping::paste);
        document.onChange(() -> all.forEach(Command::refresh));
        return bar;
    }

    private JMenu file() {
        JMenu menu = menu(
                "File",
                List.of(
                        new Command("New…", "menu N", editor.tour()::create),
                        new Command("Open…", "menu O", filing::open)),
                List.of(
                        new Command("Save", "menu S", () -> afterTyping(filing::save)),
                        new Command("Save As…", "menu shift S", () -> afterTyping(filing::saveAs))),
                List.of(
                        new Command("Open Song…", "menu shift O", editor.transport()::choose),
                        new Command(
                                "Export WAV…",
                                "menu E",
                                () -> editor.exporting()
                                        .ask(
                                                editor.transport().song(),
                                                editor.transport().playsAlone(),
                                                filing.folder())),
                        new Command(
                                "Share…",
                                "menu shift E",
                                () -> afterTyping(() -> editor.sharing().share(filing.folder())))),
                List.of(
                        new Command("Locate Missing Files…", "", editor.locating()::ask)
                                .when(editor.locating()::isNeeded),
                        new Command("Get Missing Modules", "", editor.obtaining()::getMissing),
                        new Command("Library…", "menu shift K", editor.obtaining()::browse),
                        new Command("Add-ons…", "menu shift A", editor.installing()::manage)),
                List.of(new Command("Quit", "menu Q", () -> afterTyping(editor::quit))));
        JMenu recent = new JMenu("Open Recent");
        Runnable list = () -> {
            recent.removeAll();
            editor.preferences()
                    .recent()
                    .forEach(file -> recent.add(Widgets.item(file.toString(), () -> filing.open(file))));
            recent.setEnabled(recent.getItemCount() > 0);
        };
        filing.onChange(list);
        list.run();
        menu.add(recent, 2);
        return menu;
    }

    private JMenu edit() {
        BooleanSupplier boxes = () -> document.selection().hasBoxes();
        return menu(
                "Edit",
                List.of(
                        new Command("Undo", "menu Z", document::undo)
                                .named(() -> "Undo " + document.toUndo().orElse(""))
                                .when(() -> document.toUndo().isPresent()),
                        new Command("Redo", SystemInfo.isWindows ? "menu Y" : "menu shift Z", document::redo)
                                .named(() -> "Redo " + document.toRedo().orElse(""))
                                .when(() -> document.toRedo().isPresent())),
                List.of(
                        shared(new Command("Cut", "menu X", clipping::cut).when(boxes)),
                        shared(new Command("Copy", "menu C", clipping::copy).when(boxes)),
                        new Command("Paste", "menu V", () -> clipping.paste(canvas.here())),
                        shared(new Command("Duplicate", "menu D", parts::duplicate).when(boxes)),
                        shared(new Command(
                                        "Delete",
                                        SystemInfo.isMacOS ? "BACK_SPACE" : "DELETE",
                                        () -> document.edit(
                                                "Delete", patch -> Modules.delete(patch, document.selection())))
                                .when(() -> !document.selection().equals(Selection.NOTHING))),
                        new Command("Select All", "menu A", () -> document.select(Selection.all(document.patch())))),
                List.of(
                        shared(new Command("Rename", "F2", canvas::rename)
                                .when(() -> document.selection().modules().size()
                                                + document.selection().notes().size()
                                        == 1)),
                        shared(new Command(
                                        "Bypass",
                                        "menu B",
                                        () -> document.edit(
                                                "Bypass", patch -> Modules.toggleBypass(patch, document.selection())))
                                .when(this::hasModules))));
    }

    private JMenu patch() {
        return menu(
                "Patch",
                List.of(
                        new Command(
                                "Add Module…", "menu I", () -> canvas.adding().ask("")),
                        new Command("Add Subpatch…", "", this::addSubpatch),
                        new Command("Add Note", "menu T", canvas::addNote)),
                List.of(
                        new Command("Go to Module…", "menu F", canvas.keys()::find),
                        shared(new Command("Connect…", "menu J", canvas.keys()::connect)
                                .when(() -> document.selection().single().isPresent())),
                        new Command("Select Its Next Cable", "menu shift J", canvas.keys()::nextCable)),
                List.of(
                        shared(new Command("Frame as a Group", "menu shift G", canvas::frame).when(this::hasModules)),
                        shared(onModules("Take Out of Its Group", "", module -> ModuleStyle.inGroup(module, ""))
                                .when(() -> selected()
                                        .anyMatch(module ->
                                                !ModuleStyle.group(module).isEmpty()))),
                        shared(onModules(
                                        "Fold or Unfold",
                                        "menu U",
                                        module -> ModuleStyle.folded(
                                                module, !selected().allMatch(ModuleStyle::isFolded)))
                                .when(this::hasModules)),
                        shared(align("Align in a Row", "menu alt RIGHT", true)),
                        shared(align("Align in a Column", "menu alt DOWN", false))),
                List.of(
                        shared(new Command("Make Subpatch", "menu G", parts::group).when(this::hasModules)),
                        shared(new Command(
                                        "Step Into Subpatch",
                                        "menu DOWN",
                                        () -> document.selection().single().ifPresent(document::stepInto))
                                .when(() -> document.selection()
                                        .single()
                                        .filter(document::canStepInto)
                                        .isPresent())),
                        new Command(
                                        "Step Out",
                                        "menu UP",
                                        () -> document.stepOutTo(
                                                document.trail().size() - 1))
                                .when(() -> !document.trail().isEmpty()),
                        shared(new Command("Share Subpatch's File", "", this::toggleShared)
                                .checked(() -> selectedSubpatch()
                                        .filter(Ownership::isShared)
                                        .isPresent())
                                .when(() -> selectedSubpatch().isPresent())),
                        shared(new Command(
                                        "Save to Library…",
                                        "menu shift L",
                                        () -> afterTyping(editor.sharing()::saveToLibrary))
                                .when(() -> editor.sharing().subpatch().isPresent()))),
                List.of(
                        new Command("Arrange", "menu L", () -> {
                            document.edit("Arrange", patch -> Arrangement.arrange(patch, document.faces()));
                            canvas.fit();
                        }),
                        new Command(
                                        "Remove Loose Cables",
                                        "",
                                        () -> document.edit("Remove Loose Cables", Cables::withoutLoose))
                                .when(() ->
                                        !Cables.withoutLoose(document.patch()).equals(document.patch()))));
    }

    private JMenu view() {
        Workbench window = editor.window();
        BiFunction<String, Workbench.Panel, Command> panel =
                (name, which) -> new Command(name, "menu " + (which.ordinal() + 1), () -> window.toggle(which))
                        .checked(() -> window.shows(which));

        return menu(
                "View",
                List.of(
                        new Command("Zoom In", "menu EQUALS", () -> canvas.zoom(ZOOM_STEP)),
                        new Command("Zoom Out", "menu MINUS", () -> canvas.zoom(1 / ZOOM_STEP)),
                        new Command("Fit to Window", "menu 0", canvas::fit)),
                List.of(
                        new Command("Larger Interface", "menu shift EQUALS", () -> window.zoom(UIScale::zoomIn)),
                        new Command("Smaller Interface", "menu shift MINUS", () -> window.zoom(UIScale::zoomOut)),
                        new Command("Normal Interface", "menu shift 0", () -> window.zoom(UIScale::zoomReset)),
                        new Command("Dark Theme", "", window::toggleTheme).checked(FlatLaf::isLafDark)),
                List.of(
                        panel.apply("Modules and Patches", Workbench.Panel.LIBRARY),
                        panel.apply("Inspector", Workbench.Panel.INSPECTOR),
                        panel.apply("Scopes and Keyboard", Workbench.Panel.KEYBOARD),
                        new Command(
                                        "Panel Alone",
                                        "menu 4",
                                        () -> editor.centre()
                                                .showPage(!editor.centre().showsPage()))
                                .checked(editor.centre()::showsPage)));
    }

    private JMenu sound() {
        PatchBrowser browser = editor.browser();
        PresetBar presets = editor.presets();
        return menu(
                "Sound",
                List.of(
                        new Command("Browse Patches…", "menu P", editor::browse),
                        new Command("Previous Patch", "PAGE_UP", () -> browser.step(-1)),
                        new Command("Next Patch", "PAGE_DOWN", () -> browser.step(1)),
                        new Command("Favourite, or Not", "menu shift F", browser::toggleFavourite)),
                List.of(
                        new Command("Previous Preset", "shift PAGE_UP", () -> presets.step(-1))
                                .when(presets::hasPresets),
                        new Command("Next Preset", "shift PAGE_DOWN", () -> presets.step(1)).when(presets::hasPresets),
                        new Command("Save Preset…", "menu shift P", () -> afterTyping(presets::save)),
                        new Command("Compare A with B", "menu shift B", presets::compare)));
    }

    private JMenu play() {
        TransportBar transport = editor.transport();
        KeyboardState keyboard = editor.keyboard();
        return menu(
                "Play",
                List.of(
                        new Command("Play or Pause", "SPACE", transport::toggle),
                        new Command("Stop", "shift SPACE", transport::stop),
                        new Command("Record, or End the Take", "menu R", transport.takes()::toggle),
                        new Command("Tempo…", "", transport::askTempo),
                        new Command("Panic", "menu PERIOD", transport::panic)),
                List.of(
                        new Command("Letters Play Notes", "menu K", () -> keyboard.setTyping(!keyboard.isTyping()))
                                .checked(keyboard::isTyping),
                        new Command("Audio and MIDI Settings…", "menu COMMA", editor.audioSetup()::ask)));
    }

    private Optional<PatchModule> selectedSubpatch() {
        return document.selection().single().filter(document::canStepInto).flatMap(document.patch()::module);
    }

    private void toggleShared() {
        selectedSubpatch().ifPresent(parts::toggleShared);
    }

    private void addSubpatch() {
        Point2D at = canvas.here();
        Choosers.open(editor.window(), "Add Subpatch", filing.folder(), Choosers.PATCHES)
                .ifPresent(file -> parts.insert(
                        "Add Subpatch",
                        Modules.add(
                                Project.EMPTY,
                                Ownership.share(
                                        Modules.create(
                                                Project.EMPTY, Project.relative(document.sheet(), file), true, at),
                                        true)),
                        at));
    }

    /** Lets a field that is being typed in hand over its text first. */
    private void afterTyping(Runnable action) {
        canvas.takeKeys();
        Widgets.finishTyping();
        action.run();
    }

    private Command onModules(String name, String keys, UnaryOperator<PatchModule> change) {
        return new Command(
                name,
                keys,
                () -> document.edit(
                        name,
                        patch -> Placing.tidy(Modules.change(patch, document.selection(), change), document.faces())));
    }

    private Command align(String name, String keys, boolean row) {
        return new Command(
                        name,
                        keys,
                        () -> document.edit(
                                name, patch -> Placing.align(patch, document.faces(), document.selection(), row)))
                .when(() -> document.selection().modules().size() > 1);
    }

    private Stream<PatchModule> selected() {
        return document.patch().modules().stream()
                .filter(module -> document.selection().has(module.id()));
    }

    private boolean hasModules() {
        return !document.selection().modules().isEmpty();
    }

    private Command shared(Command command) {
        onSelection.add(command);
        return command;
    }

    @SafeVarargs
    private JMenu menu(String title, List<Command>... groups) {
        JMenu menu = new JMenu(title);
        menu.addItemListener(event -> all.forEach(Command::refresh));
        menu.setMnemonic(title.equals("Play") ? KeyEvent.VK_L : title.charAt(0));
        for (List<Command> group : groups) {
            if (menu.getItemCount() > 0) {
                menu.addSeparator();
            }
            all.addAll(group);
            group.forEach(command -> menu.add(command.item(canvas::isDragging)));
        }
        return menu;
    }
}
