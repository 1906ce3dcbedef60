package dev.rosin.device;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.rosin.song.Midi;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jaudiolibs.jnajack.Jack;
import org.jaudiolibs.jnajack.JackClient;
import org.jaudiolibs.jnajack.JackException;
import org.jaudiolibs.jnajack.JackMidi;
import org.jaudiolibs.jnajack.JackOptions;
import org.jaudiolibs.jnajack.JackPort;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;

/** A client of a JACK or PipeWire server, with audio in and out, and MIDI that is timed to the sample. */
final class JackDevice implements AudioDevice {
    /** Takes what the native library would print. */
    public interface Complaints extends com.sun.jna.Callback {
        void invoke(Pointer message);
    }

    private static final int LARGEST_BUFFER = 8192;

    /** Both are held here, since a logger and a callback are otherwise collected. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.jaudiolibs.jnajack");

    private static final Complaints IGNORE = message -> {};

    private final Jack jack;
    private final JackClient client;
    private final int rate;
    private final JackPort[] outputs;
    private final JackPort input;
    private final JackPort midiInput;
    private final String wantedMidi;
    private final Consumer<String> notices;
    private final Set<String> offered = new HashSet<>();
    private final JackMidi.Event event = new JackMidi.Event();
    private final byte[] eventBytes = new byte[3];
    private final float[] mono = new float[LARGEST_BUFFER];
    private final float[][] in = {mono, mono};
    private final float[][] out = new float[2][LARGEST_BUFFER];
    private final AtomicLong underruns = new AtomicLong();
    private volatile boolean alive = true;

    private JackDevice(JackClient client, String wantedMidi, Consumer<String> notices) throws JackException {
        jack = Jack.getInstance();
        this.client = client;
        this.wantedMidi = wantedMidi;
        this.notices = notices;
        rate = client.getSampleRate();
        outputs = new JackPort[] {
            client.registerPort("out_left", JackPortType.AUDIO, JackPortFlags.JackPortIsOutput),
            client.registerPort("out_right", JackPortType.AUDIO, JackPortFlags.JackPortIsOutput)
        };
        input = client.registerPort("in", JackPortType.AUDIO, JackPortFlags.JackPortIsInput);
        midiInput = client.registerPort("midi_in", JackPortType.MIDI, JackPortFlags.JackPortIsInput);
    }

    /** Joins a running server. It never starts one. */
    static Optional<AudioDevice> open(String wantedMidi, Consumer<String> notices) {
        return join("rosin").flatMap(client -> {
            try {
                return Optional.of(new JackDevice(client, wantedMidi, notices));
            } catch (JackException e) {
                client.close();
                return Optional.empty();
            }
        });
    }

    static List<String> describe() {
        List<String> lines = new ArrayList<>();
        join("rosin-devices").ifPresent(client -> {
            try {
                lines.add("a server at " + client.getSampleRate() + " Hz, with buffers of " + client.getBufferSize()
                        + " frames");
                ports(client, JackPortType.MIDI, JackPortFlags.JackPortIsOutput)
                        .forEach(port -> lines.add("MIDI from " + port));
            } catch (JackException e) {
                lines.clear();
            } finally {
                client.close();
            }
        });
        return lines;
    }

    private static Optional<JackClient> join(String name) {
        LIBRARY_LOG.setLevel(Level.OFF);
        try {
            NativeLibrary library = NativeLibrary.getInstance(Platform.isWindows() ? "libjack64" : "jack");
            library.getFunction("jack_set_error_function").invokeVoid(new Object[] {IGNORE});
            return Optional.of(Jack.getInstance().openClient(name, EnumSet.of(JackOptions.JackNoStartServer), null));
        } catch (JackException | LinkageError noServerOrNoLibrary) {
            return Optional.empty();
        }
    }

    @Override
    public String name() {
        return "JACK";
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public void start(Callback sound) {
        try {
            client.setProcessCallback((self, frames) -> process(sound, frames));
            client.setXrunCallback(self -> underruns.incrementAndGet());
            client.onShutdown(self -> alive = false);
            client.activate();
            List<String> devices =
                    ports(client, JackPortType.AUDIO, JackPortFlags.JackPortIsInput, JackPortFlags.JackPortIsPhysical);
            for (int side = 0; side < Math.min(outputs.length, devices.size()); side++) {
                connect(outputs[side].getName(), devices.get(side));
            }
        } catch (JackException e) {
            alive = false;
        }
    }

    /** Each MIDI source is connected once, when it appears, so that the user can take the connection away. */
    @Override
    public boolean poll() {
        try {
            if (alive) {
                List<String> sources = wantedMidi.isEmpty()
                        ? ports(
                                client,
                                JackPortType.MIDI,
                                JackPortFlags.JackPortIsOutput,
                                JackPortFlags.JackPortIsPhysical)
                        : ports(client, JackPortType.MIDI, JackPortFlags.JackPortIsOutput);
                offered.retainAll(sources);
                for (String source : sources) {
                    if (AudioSettings.matches(source, wantedMidi)
                            && offered.add(source)
                            && connect(source, midiInput.getName())) {
                        notices.accept("listening to the MIDI input '" + source + "'");
                    }
                }
            }
        } catch (JackException e) {
            alive = false;
        }
        return alive;
    }

    @Override
    public long underruns() {
        return underruns.get();
    }

    @Override
    public void close() {
        client.close();
    }

    private boolean process(Callback sound, int frames) {
        // JNAJack keeps its old views when the server's buffer grows, so the client has to be opened again.
        if (frames > Math.min(LARGEST_BUFFER, outputs[0].getFloatBuffer().capacity())) {
            alive = false;
            return true;
        }
        try {
            for (int i = 0, count = JackMidi.getEventCount(midiInput); i < count; i++) {
                JackMidi.eventGet(event, midiInput, i);
                if (event.size() <= eventBytes.length) {
                    event.read(eventBytes);
                    sound.midi(event.time(), Midi.pack(eventBytes[0], eventBytes[1], eventBytes[2]));
                }
            }
        } catch (JackException e) {
            alive = false;
        }
        input.getFloatBuffer()
                .get(0, mono, 0, Math.min(frames, input.getFloatBuffer().capacity()));
        sound.process(in, out, frames);
        for (int side = 0; side < outputs.length; side++) {
            outputs[side].getFloatBuffer().put(0, out[side], 0, frames);
        }
        return true;
    }

    private boolean connect(String from, String to) {
        try {
            jack.connect(client, from, to);
            return true;
        } catch (JackException refused) {
            return false;
        }
    }

    private static List<String> ports(JackClient client, JackPortType type, JackPortFlags flag, JackPortFlags... more)
            throws JackException {
        return List.of(Jack.getInstance().getPorts(client, null, type, EnumSet.of(flag, more)));
    }
}
