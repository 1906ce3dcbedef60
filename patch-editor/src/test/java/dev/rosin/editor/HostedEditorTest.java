package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_Q;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.app.HostStates;
import dev.rosin.app.Rosin;
import dev.rosin.live.HostedEngine;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Wiring;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The editor on a plug-in instance, whose host pulls the sound. */
class HostedEditorTest extends InAWindow implements PatchHost {
    private final List<Patch> edits = new CopyOnWriteArrayList<>();
    private final CountDownLatch left = new CountDownLatch(1);
    private HostedEngine engine;
    private HostStates states;

    @Override
    public HostedEngine engine() {
        return engine;
    }

    @Override
    public Path folder() {
        return states.folder();
    }

    @Override
    public void edited(Supplier<PatchFile> patch, boolean another) {
        edits.add(patch.get().patch());
    }

    @Override
    public void editorClosed() {
        left.countDown();
    }

    @Test
    void theHostAndTheUserTakeTurnsAtAMacroAndTheSoundOutlivesTheWindow() throws Exception {
        Files.writeString(home().resolve("editor.properties"), "volume=-60\n", StandardOpenOption.APPEND);
        openHosted(PatchFile.parse(Path.of("level.rosin"), """
                {"modules": {"it": {"type": "formula", "set": {"expression": "0.5"}},
                             "out": {"type": "output", "set": {"safety": false}}},
                 "cables": [{"from": "it.out", "to": "out.left"}],
                 "ports": {"volume": {"to": "out.level", "min": 0, "max": 1}}}"""));
        User.eventually(() -> assertThat(level()).isEqualTo(0.5f));

        engine.hold(0, 0.25f);
        User.eventually(() -> assertThat(setting("out", "level")).isEqualTo("0.25"));
        assertThat(level()).isEqualTo(0.125f);
        assertThat(edits).as("automation is no edit").isEmpty();
        assertThat(User.ask(() -> editor.document().toUndo())).isEmpty();

        Point knob = User.middleOf(User.find("Macro volume"));
        user.drag(knob, new Point(knob.x, knob.y + 200));
        User.eventually(() -> assertThat(level()).isZero());
        assertThat(engine.held(0)).isNaN();
        assertThat(engine.macros().get(0).share()).isZero();
        assertThat(edits).isNotEmpty();

        takeTheKeyboard();
        user.press(User.MENU, VK_Z);
        User.eventually(() -> assertThat(level()).isEqualTo(0.125f));
        user.press(User.MENU, VK_Q);
        assertThat(left.await(20, TimeUnit.SECONDS))
                .as("it closes with no question")
                .isTrue();
        assertThat(level()).isEqualTo(0.125f);
    }

    @Test
    void savingMakesAFileThatNeedsNothingOfTheInstance() throws Exception {
        openHosted(PatchFile.read(Patches.FACTORY.resolve("glass-and-voices.rosin")));
        Path mine = folder.resolve("mine.rosin");

        user.press(User.MENU, VK_S);
        user.choose(mine);
        User.eventually(() -> assertThat(mine).exists());
        states.close();

        assertThat(Patches.compile(Wiring.of(PatchFile.read(mine), Patches.TYPES, List.of())
                                .whole())
                        .blueprint()
                        .namedFiles()
                        .values())
                .singleElement()
                .satisfies(samples -> assertThat(samples).hasSize(2).allMatch(sample -> sample.startsWith(folder)));
    }

    private void openHosted(PatchFile patch) throws IOException {
        rosin = new Rosin(Installed.rosin(), home(), () -> false, warning -> {});
        engine = new HostedEngine(rosin.newEngine(48_000), true);
        states = new HostStates(rosin);
        editor = Editor.open(
                rosin,
                Optional.of(states.read(states.write(patch, List.of())).file().path()),
                Optional.of(this));
        takeTheKeyboard();
    }

    /** Where the sound has come to after every glide. */
    private float level() {
        float[][] out = new float[2][4096];
        engine.process(new float[2][4096], out, 4096);
        return out[0][4095];
    }
}
