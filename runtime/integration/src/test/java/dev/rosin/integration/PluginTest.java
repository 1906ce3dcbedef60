package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.io.Installation;
import dev.rosin.plugin.PluginInstaller;
import dev.rosin.plugin.PluginServer;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The plug-in's Java side. The messages are written out here as the first native plug-in sends them, since an installed
 * one must still be served after an update. {@code .ci/plugin-hosts} tries the native side.
 */
@Timeout(120)
class PluginTest {
    private static final int OPEN = 0;
    private static final int AUDIO = 1;
    private static final int LIST = 4;
    private static final int PICK = 5;
    private static final int STEP = 6;
    private static final int READY = 8;
    private static final int STATE = 9;
    private static final int PANEL = 11;
    private static final int REFUSED = 12;
    private static final int FRAMES = 2048;

    @TempDir
    Path folder;

    private final Map<Integer, ByteBuffer> heard = new HashMap<>();
    private final List<AutoCloseable> opened = new ArrayList<>();
    private Computer computer;
    private SocketChannel control;
    private SocketChannel audio;

    @AfterEach
    void stop() throws Exception {
        Collections.reverse(opened);
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    @Test
    void aMissingModuleIsNamedAndSoundsOnceItIsInstalled() throws IOException {
        Path patch = Files.writeString(folder.resolve("mine.rosin"), """
                {"modules": {"it": {"type": "acme.level"}, "out": {"type": "output", "set": {"safety": false}}},
                 "cables": [{"from": "it.out", "to": "out.left"}],
                 "ports": {"level": {"to": "it.gain", "min": 0, "max": 2}, "volume": "out.level"}}""");
        open(48_000, patch.toString(), "");
        assertThat(text(PANEL)).startsWith("mine\n").contains("acme.level", "\nlevel\tmissing\nvolume\t");
        assertThat(lastSample(0.25f)).isZero();

        computer.install(Craft.giving("level", "1.0.0", "c.read(GAIN)").jar(folder));

        await(PANEL, panel -> panel.startsWith("mine\n\nlevel\t0.5\n"));
        assertThat(lastSample(Float.NaN))
                .as("the host has held the macro all along")
                .isEqualTo(0.5f);
    }

    @Test
    void aProjectsPatchThatIsReplacedIsKeptAndCanBePickedAgain() throws IOException {
        open(48_000, "", "");
        String state = text(STATE).substring(Integer.BYTES);
        open(44_100, "cello", state);
        assertThat(text(PANEL)).startsWith("Lead\n\ncutoff\t200 Hz\n");

        send(control, STEP, buffer(4).putInt(1));
        await(PANEL, panel -> panel.startsWith("Loop pedal\n"));
        send(control, LIST, buffer(0));
        List<String> choices = await(LIST, any -> true).lines().toList();
        assertThat(choices).contains("Factory\tcello").last().asString().startsWith("Replaced or unsaved\tLead 2");

        send(control, PICK, buffer(4).putInt(choices.size() - 1));
        await(STATE, again -> again.endsWith(state));
    }

    @Test
    void whatCannotPlaySaysWhyAndGivesTheHostNoOtherState() throws IOException {
        open(48_000, "no-such-patch", "");
        assertThat(text(PANEL)).contains("no-such-patch: there is no such file");
        open(48_000, "", "bm90IGEgcGFjaw==");
        assertThat(text(PANEL)).contains("the saved state cannot be read");
        assertThat(lastSample(0)).isZero();
        assertThat(heard).doesNotContainKey(STATE);

        connect(1_000_000, "", "");
        assertThat(await(REFUSED, any -> true)).contains("8000 to 384000 Hz");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void itListensInNoFolderThatOthersCanEnter() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx--x---"));
        try (Computer own = new Computer(folder.resolve("home"))) {
            assertThatThrownBy(() -> new PluginServer(own.rosin, folder)).hasMessageContaining("other users");
        }
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void installingStampsEachBinaryAndRemovingFindsEveryFolder() throws IOException {
        Installation rosin = new Installation(folder.resolve("Rosin é"));
        PluginInstaller installer =
                new PluginInstaller(rosin, folder.resolve("home"), Map.of("HOME", folder.toString()));
        assertThatThrownBy(() -> installer.install(Optional.empty())).hasMessageContaining("built without the plug-in");
        Path built = rosin.folder().resolve("plugins/linux-x86_64");
        for (String file : List.of(".clap", ".vst3/Contents/x86_64-linux/it.so", ".lv2/it.so")) {
            for (Path binary : List.of(built.resolve("Rosin" + file), built.resolve("RosinFX" + file))) {
                Files.createDirectories(binary.getParent());
                Files.writeString(binary, "ELF ROSIN-INSTALLATION:" + "\0".repeat(4096) + "end");
            }
        }
        Path others = Files.writeString(
                Files.createDirectories(folder.resolve(".clap")).resolve("Other.clap"), "");

        List<Path> installed = new ArrayList<>(installer.install(Optional.empty()));
        installed.addAll(installer.install(Optional.of(folder.resolve("my plug-ins"))));

        assertThat(installed).hasSize(12).allMatch(Files::exists).contains(folder.resolve(".vst3/RosinFX.vst3"));
        assertThat(Files.readString(folder.resolve(".clap/Rosin.clap")))
                .startsWith("ELF ROSIN-INSTALLATION:" + rosin.folder().resolve("bin/rosin") + "\0/")
                .endsWith("\0end");
        assertThat(installer.remove(Optional.empty()))
                .containsExactlyInAnyOrderElementsOf(installed)
                .noneMatch(Files::exists);
        assertThat(others).exists();
    }

    private void open(int rate, String patch, String state) throws IOException {
        connect(rate, patch, state);
        await(READY, any -> true);
        audio = socket();
        send(audio, AUDIO, buffer(4).putInt(heard.get(READY).getInt(0)));
        read(audio, 12);
    }

    private void connect(int rate, String patch, String state) throws IOException {
        if (computer == null) {
            computer = new Computer(folder.resolve("home"));
            opened.add(computer);
            opened.add(new PluginServer(computer.rosin, folder));
        }
        heard.clear();
        control = socket();
        byte[] texts = (patch + "\0" + state).getBytes(StandardCharsets.UTF_8);
        ByteBuffer body = buffer(72 + texts.length).putInt(rate).putInt(0);
        IntStream.range(0, 16).forEach(macro -> body.putFloat(Float.NaN));
        send(control, OPEN, body.put(texts));
    }

    /** The end of a buffer's left side, with the first macro turned unless that is NaN. */
    private float lastSample(float share) throws IOException {
        ByteBuffer request = buffer(96 + 8 * FRAMES).putInt(0, FRAMES);
        audio.write(request.putInt(12, Float.isNaN(share) ? 0 : 1).putFloat(32, share));
        return read(audio, 4 + 8 * FRAMES).getFloat(4 * FRAMES);
    }

    private String await(int kind, Predicate<String> wanted) throws IOException {
        while (!heard.containsKey(kind) || !wanted.test(text(kind))) {
            ByteBuffer header = read(control, 8);
            heard.put(header.getInt(0), read(control, header.getInt(4)));
        }
        return text(kind);
    }

    private String text(int kind) {
        return new String(heard.get(kind).array(), StandardCharsets.UTF_8);
    }

    private SocketChannel socket() throws IOException {
        SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(folder.resolve("socket")));
        opened.add(channel);
        return channel;
    }

    private static void send(SocketChannel channel, int kind, ByteBuffer body) throws IOException {
        channel.write(buffer(8 + body.position())
                .putInt(kind)
                .putInt(body.position())
                .put(body.flip())
                .flip());
    }

    private static ByteBuffer read(SocketChannel channel, int bytes) throws IOException {
        ByteBuffer buffer = buffer(bytes);
        while (buffer.hasRemaining()) {
            assertThat(channel.read(buffer)).as("Rosin has not hung up").isPositive();
        }
        return buffer;
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
