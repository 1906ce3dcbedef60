package dev.rosin.plugin;

import dev.rosin.app.Rosin;
import dev.rosin.editor.HostedEditor;
import dev.rosin.editor.PatchHost;
import dev.rosin.editor.model.Readout;
import dev.rosin.io.Failure;
import dev.rosin.io.PlainText;
import dev.rosin.io.TypedPath;
import dev.rosin.live.HostedEngine;
import dev.rosin.patch.PatchFile;
import dev.rosin.plugin.Message.Kind;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.WiredMacro;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * One instance in a host, for as long as its connection lasts: a new rate or a loaded project makes another. One thread
 * listens to the plug-in, and hands all work to the instance's own.
 */
final class PluginInstance implements PatchHost {
    private static final long REPORT_MILLISECONDS = 40;

    /** The plug-in always holds a state that is at most this much behind the editor. */
    private static final long CAPTURE_MILLISECONDS = 500;

    private static final long CLOSING_SECONDS = 5;

    private final Rosin rosin;
    private final SocketChannel channel;
    private final Lock writing = new ReentrantLock();
    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(task -> PluginServer.daemon(task, "rosin-instance"));
    private final PatchChoices choices;
    private final HostedEngine engine;
    private final InstancePatch patch;
    private final Consumer<Catalog> follower;

    private final float[] told = new float[HostedEngine.MACROS];
    private Optional<HostedEditor> editor = Optional.empty();
    private List<PatchChoices.Choice> listed = List.of();
    private Optional<Path> picked = Optional.empty();
    private String panel = "";
    private long sentRevision;
    private boolean ready;

    PluginInstance(Rosin rosin, SocketChannel channel, int rate) {
        this.rosin = rosin;
        this.channel = channel;
        choices = new PatchChoices(rosin.installation(), rosin.home());
        engine = new HostedEngine(rosin.newEngine(rate), true);
        patch = new InstancePatch(rosin, engine, choices);
        follower = catalog -> post(this::followAddOns);
        Arrays.fill(told, Float.NaN);
    }

    /** Takes the rest of the first message, and serves the plug-in until it hangs up. */
    @SuppressWarnings("FutureReturnValueIgnored") // These run until they are shut down.
    void serve(int number, Message open) throws IOException {
        try {
            post(() -> load(open));
            post(() -> {
                report();
                ready = true;
                send(Message.of(Kind.READY, number, engine.latency()));
                rosin.addOns().follow(follower);
            });
            worker.scheduleWithFixedDelay(guarded(this::report), 0, REPORT_MILLISECONDS, TimeUnit.MILLISECONDS);
            worker.scheduleWithFixedDelay(guarded(patch::capture), 0, CAPTURE_MILLISECONDS, TimeUnit.MILLISECONDS);
            while (channel.isOpen()) {
                hear(Message.read(channel));
            }
        } finally {
            channel.close();
            close();
        }
    }

    @Override
    public HostedEngine engine() {
        return engine;
    }

    @Override
    public Path folder() {
        return patch.folder();
    }

    @Override
    public void edited(Supplier<PatchFile> file, boolean another) {
        post(() -> patch.edited(file, another));
    }

    @Override
    public void editorClosed() {
        post(() -> {
            editor = Optional.empty();
            patch.capture();
            patch.play();
        });
    }

    private void hear(Message message) throws IOException {
        int number =
                message.body().remaining() >= Integer.BYTES ? message.body().getInt() : 0;
        switch (message.kind()) {
            case PING -> {
                // Whatever is being written is a sign of life too, and waiting for it could leave both sides writing.
                if (writing.tryLock()) {
                    try {
                        message.write(channel);
                    } finally {
                        writing.unlock();
                    }
                }
            }
            case SYNC -> {
                post(patch::capture);
                post(() -> sync(number != 0));
            }
            case LIST -> post(this::list);
            case PICK -> post(() -> pick(listed.get(number).file()));
            case STEP -> post(() -> step(number));
            case EDIT -> post(() -> edit(number != 0));
            default -> throw new ProtocolException("the plug-in sent " + message.kind());
        }
    }

    private void load(Message open) {
        boolean effect = open.body().getInt() != 0;
        for (int macro = 0; macro < HostedEngine.MACROS; macro++) {
            float share = open.body().getFloat();
            if (!Float.isNaN(share)) {
                engine.hold(macro, share);
            }
        }
        String[] texts = open.text().split("\0", 2);
        if (texts[1].isEmpty()) {
            String demo = effect ? "templates/effect" : "lead";
            patch.open(TypedPath.resolve(Path.of(""), texts[0].isBlank() ? demo : texts[0]));
        } else {
            patch.restore(decode(texts[1]));
        }
    }

    private void sync(boolean saving) {
        report();
        if (saving) {
            patch.markSaved();
        }
        send(Message.of(Kind.SYNC));
    }

    private void list() {
        listed = choices.all();
        send(Message.of(
                Kind.LIST,
                listed.stream()
                        .map(choice -> choice.group() + "\t" + PlainText.line(choice.name()))
                        .collect(Collectors.joining("\n"))));
    }

    private void step(int by) {
        List<PatchChoices.Choice> all = choices.patches();
        int at = picked.map(all.stream().map(PatchChoices.Choice::file).toList()::indexOf)
                .orElseGet(() ->
                        all.stream().map(PatchChoices.Choice::name).toList().indexOf(patch.stem()));
        pick(all.get(at < 0 ? 0 : Math.floorMod(at + by, all.size())).file());
    }

    private void pick(Path file) {
        picked = Optional.of(file);
        if (editor.isPresent()) {
            editor.get().open(file);
        } else {
            patch.open(file);
        }
    }

    private void edit(boolean choosing) {
        if (editor.isEmpty()) {
            editor = Optional.of(new HostedEditor(rosin, patch.file(), this));
            patch.forgetTrouble();
        }
        editor.get().raise();
        if (choosing) {
            editor.get().chooseFile();
        }
    }

    private void followAddOns() {
        if (editor.isEmpty()) {
            patch.replay();
        }
    }

    /** Sends all that has changed: the state, macros that the host does not hold, and what the window shows. */
    private void report() {
        if (sentRevision != patch.revision()) {
            sentRevision = patch.revision();
            send(Message.of(Kind.STATE, Base64.getEncoder().encodeToString(patch.state()), ready ? 1 : 0));
        }
        if (editor.isEmpty()) {
            engine.takeWarnings().forEach(patch::tell);
        }
        List<String> lines = new ArrayList<>(List.of(PlainText.line(patch.name()), PlainText.line(patch.notice())));
        List<WiredMacro> macros = engine.macros();
        for (int i = 0; i < macros.size(); i++) {
            WiredMacro macro = macros.get(i);
            float held = engine.held(i);
            float share = Float.isNaN(held) && !macro.targets().isEmpty() ? (float) macro.share() : Float.NaN;
            if (!Float.isNaN(share) && share != told[i]) {
                send(Message.of(Kind.TURNED, i, Float.floatToIntBits(share)));
            }
            told[i] = share;
            double value = Float.isNaN(held) ? macro.value() : macro.span().at(held);
            lines.add(PlainText.line(macro.name()) + "\t"
                    + (macro.targets().isEmpty()
                            ? "missing"
                            : Readout.of(value, macro.range().unit())));
        }
        String now = String.join("\n", lines);
        if (!now.equals(panel)) {
            panel = now;
            send(Message.of(Kind.PANEL, now));
        }
    }

    private void send(Message message) {
        writing.lock();
        try {
            message.write(channel);
        } catch (IOException hungUp) {
            // The thread that listens finds that too, and ends the instance.
        } finally {
            writing.unlock();
        }
    }

    private void close() {
        post(() -> {
            rosin.addOns().unfollow(follower);
            editor.ifPresent(HostedEditor::close);
            try (engine) {
                patch.close();
            }
        });
        worker.shutdown();
        try {
            worker.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void post(Runnable job) {
        try {
            worker.execute(guarded(job));
        } catch (RejectedExecutionException closed) {
            // The editor or the add-ons have spoken to an instance that is gone.
        }
    }

    /** What goes wrong is shown in the plug-in's window. */
    private Runnable guarded(Runnable job) {
        return () -> {
            try {
                job.run();
            } catch (RuntimeException e) {
                patch.fail(e);
            } catch (OutOfMemoryError e) {
                patch.fail(new Failure("Java ran out of memory. To give it more, set ROSIN_JAVA_OPTIONS=-Xmx8g", e));
            }
        };
    }

    private static byte[] decode(String state) {
        try {
            return Base64.getMimeDecoder().decode(state);
        } catch (IllegalArgumentException damaged) {
            return state.getBytes(StandardCharsets.UTF_8);
        }
    }
}
