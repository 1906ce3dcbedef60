package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_D;
import static java.awt.event.KeyEvent.VK_G;
import static java.awt.event.KeyEvent.VK_H;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import dev.rosin.testkit.Wave;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.desktop.QuitResponse;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** A patch's subpatches and samples: whose they are, where they go, and what plays when one is missing. */
class OwnershipTest extends InAWindow {
    @Test
    void saveAsBesideTheOriginalLeavesItsSubpatchAlone() throws IOException {
        Path original = open(Patches.VOICE);
        String group = groupTheFilter();
        save();
        float[] before = Patches.sound(PatchFile.read(original));

        setCutoffIn(group, 300);
        Path copy = saveAs(folder.resolve("dark.rosin"));

        assertThat(Patches.sound(PatchFile.read(original))).isEqualTo(before);
        assertThat(Patches.sound(PatchFile.read(copy))).isNotEqualTo(before);

        Path third = saveAs(folder.resolve("third.rosin"));
        setCutoffIn(group, 5000);
        save();
        assertThat(folder.resolve("parts/dark-group.rosin"))
                .as("copied though it had not changed")
                .content()
                .contains("300");
        assertThat(third).content().contains("parts/third-group.rosin");
    }

    @Test
    void aDuplicateHasItsOwnSubpatchUnlessTheUserSharesIt() throws IOException {
        Path file = open(Patches.VOICE);
        groupTheFilter();

        user.press(User.MENU, VK_D);
        User.eventually(() -> assertThat(subpatchFiles()).hasSize(2).doesNotHaveDuplicates());

        user.click("Patch");
        user.click("Share Subpatch's File");
        User.eventually(() -> assertThat(User.focus()).isSameAs(editor.canvas()));
        user.press(User.MENU, VK_D);
        User.eventually(() -> assertThat(subpatchFiles()).hasSize(3));
        assertThat(Set.copyOf(User.ask(this::subpatchFiles))).hasSize(2);
        save();
        assertThat(file).content().contains("\"shared\": true");
        assertThat(folder.resolve("parts").toFile().list()).hasSize(2);
    }

    @Test
    void inANewUserFolderAnUnsavedPatchTakesASampleAndGroupsIt() throws IOException {
        Path sample = Patches.writeTone(folder.resolve("pad.wav"));
        open(Optional.empty());
        user.press(User.MENU, KeyEvent.VK_N);
        user.click("Empty");
        User.eventually(() -> assertThat(editor.document().openings()).isOne());
        takeTheKeyboard();
        drop(sample);
        User.eventually(() -> assertThat(patch().module("loop-crossfader")).isPresent());
        User.act(() -> editor.document()
                .edit(
                        "Add",
                        patch -> Cables.connect(
                                Modules.add(patch, Modules.create(patch, "output", false, new Point(700, 60))),
                                new Jack("loop-crossfader", "out"),
                                new Jack("output", "left"))));
        hears(Wave.hertz(60));

        User.act(() -> editor.document().select(Selection.ofModule("loop-crossfader")));
        user.press(User.MENU, VK_G);
        User.eventually(() -> assertThat(subpatchFiles()).hasSize(1));
        Path saved = saveAs(home().resolve("mine.rosin"));

        hears(Wave.hertz(60));
        assertThat(new Wave(Patches.sound(PatchFile.read(saved)), 48_000).level())
                .isGreaterThan(-30);
    }

    @Test
    void aModuleWithAFaultFallsSilentAloneAndThePatchBeforeEnds() throws IOException {
        open(Patches.VOICE.replace("\"saw\":", "\"idle\": {\"type\": \"loop-crossfader\"}, \"saw\":"));
        user.holding(() -> hears(440), VK_H);

        String drone =
                "{'modules': {'a': {%s}, 'out': {'type': 'output'}}, 'cables': [{'from': 'a.out', 'to': 'out.left'}]}";
        Path saw = Files.writeString(
                folder.resolve("saw.rosin"), drone.formatted("'type': 'saw-core', 'set': {'frequency': 220}"));
        Map<String, String> faults = Map.of(
                "'type': 'loop-crossfader', 'set': {'file': 'gone.wav'}", "gone.wav",
                "'type': 'saw-core', 'set': {'frequency': 'loud'}", "'loud' is not a number");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            drop(saw);
            hears(220);
            drop(Files.writeString(folder.resolve("faulty.rosin"), drone.formatted(fault.getKey())));
            user.sees(fault.getValue());
            hearsNothing();
            assertThat(User.texts()).noneMatch(text -> text.contains("plays on"));
        }
    }

    @Test
    void theSystemIsToldToGoOnOnlyOnceTheWorkIsSaved() throws IOException {
        Path file = open(Patches.VOICE);
        groupTheFilter();
        List<String> answers = new CopyOnWriteArrayList<>();
        QuitResponse system = new QuitResponse() {
            @Override
            public void performQuit() {
                answers.add("quit with " + file.resolveSibling("parts").toFile().list().length + " part");
            }

            @Override
            public void cancelQuit() {
                answers.add("cancel");
            }
        };

        EventQueue.invokeLater(() -> editor.quitForTheSystem(system));
        user.click("Cancel");
        User.eventually(() -> assertThat(answers).containsExactly("cancel"));
        EventQueue.invokeLater(() -> editor.quitForTheSystem(system));
        user.click("Save");
        User.eventually(() -> assertThat(answers).containsExactly("cancel", "quit with 1 part"));
    }

    private String groupTheFilter() {
        user.click(spot(at -> at.title("tone")));
        user.press(User.MENU, VK_G);
        User.eventually(() -> assertThat(subpatchFiles()).hasSize(1));
        return User.ask(() -> editor.document().selection().single().orElseThrow());
    }

    private void setCutoffIn(String group, int hertz) {
        User.act(() -> {
            editor.document().stepInto(group);
            editor.document()
                    .edit(
                            "Set",
                            patch -> Modules.set(patch, new Jack("tone", "cutoff"), new Value.Literal("" + hertz)));
            editor.document().stepOutTo(0);
        });
    }

    private List<String> subpatchFiles() {
        return patch().modules().stream()
                .filter(PatchModule::subpatch)
                .map(PatchModule::source)
                .toList();
    }

    private void save() {
        user.press(User.MENU, VK_S);
        User.eventually(() -> assertThat(editor.filing().isModified()).isFalse());
    }

    private Path saveAs(Path file) {
        user.press(User.MENU, VK_SHIFT, VK_S);
        user.choose(file);
        User.eventually(() -> assertThat(editor.document().project().root()).isEqualTo(file));
        takeTheKeyboard();
        return file;
    }
}
