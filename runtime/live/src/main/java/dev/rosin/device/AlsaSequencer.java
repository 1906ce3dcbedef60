package dev.rosin.device;

import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import dev.rosin.io.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;

/**
 * A client of Linux's MIDI sequencer. Unlike Java Sound it shares each keyboard with other programs, sees their ports,
 * and has a port of its own that they can connect to.
 */
final class AlsaSequencer implements MidiDriver {
    private static final int WAIT_MILLISECONDS = 100;
    private static final int LONGEST_EVENT = 1 << 16;

    private final LibAlsa alsa;
    private final Pointer sequencer;
    private final int ownPort;
    private final IntConsumer unasked;
    private final Map<Integer, IntConsumer> receivers = new ConcurrentHashMap<>();
    private final Thread reader = new Thread(this::read, "rosin-midi");
    private volatile boolean closed;

    private AlsaSequencer(LibAlsa alsa, Pointer sequencer, IntConsumer unasked) {
        this.alsa = alsa;
        this.sequencer = sequencer;
        this.unasked = unasked;
        alsa.sndSeqSetClientName(sequencer, "rosin");
        ownPort = alsa.sndSeqCreateSimplePort(
                sequencer, "midi_in", LibAlsa.CAP_WRITE, LibAlsa.TYPE_MIDI | LibAlsa.TYPE_APPLICATION);
        reader.setDaemon(true);
    }

    /** Joins the sequencer, if the system has one. {@code unasked} takes the bytes of connections that others make. */
    static Optional<MidiDriver> open(IntConsumer unasked) {
        if (!Files.exists(Path.of("/dev/snd/seq"))) {
            return Optional.empty();
        }
        try {
            LibAlsa alsa = LibAlsa.load();
            alsa.sndLibErrorSetHandler(NativeNames.IGNORE);
            PointerByReference handle = new PointerByReference();
            if (alsa.sndSeqOpen(handle, "default", LibAlsa.OPEN_DUPLEX, LibAlsa.NONBLOCK) < 0) {
                return Optional.empty();
            }
            AlsaSequencer opened = new AlsaSequencer(alsa, handle.getValue(), unasked);
            opened.reader.start();
            return Optional.of(opened);
        } catch (LinkageError noLibrary) {
            return Optional.empty();
        }
    }

    @Override
    public List<Source> sources() {
        List<Source> sources = new ArrayList<>();
        try (Memory client = new Memory(alsa.sndSeqClientInfoSizeof().longValue());
                Memory port = new Memory(alsa.sndSeqPortInfoSizeof().longValue())) {
            client.clear();
            port.clear();
            // Client 0 is the system's timer and announcer.
            alsa.sndSeqClientInfoSetClient(client, 0);
            while (alsa.sndSeqQueryNextClient(sequencer, client) >= 0) {
                int number = alsa.sndSeqClientInfoGetClient(client);
                alsa.sndSeqPortInfoSetClient(port, number);
                alsa.sndSeqPortInfoSetPort(port, -1);
                while (alsa.sndSeqQueryNextPort(sequencer, port) >= 0) {
                    if ((alsa.sndSeqPortInfoGetCapability(port) & (LibAlsa.CAP_READ | LibAlsa.CAP_NO_EXPORT))
                            == LibAlsa.CAP_READ) {
                        sources.add(new Port(
                                this,
                                alsa.sndSeqPortInfoGetName(port),
                                alsa.sndSeqClientInfoGetName(client),
                                (alsa.sndSeqPortInfoGetType(port) & LibAlsa.TYPE_HARDWARE) != 0,
                                number,
                                alsa.sndSeqPortInfoGetPort(port)));
                    }
                }
            }
        }
        return sources;
    }

    @Override
    public void close() {
        closed = true;
        try {
            reader.join();
            alsa.sndSeqClose(sequencer);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void read() {
        PointerByReference decoder = new PointerByReference();
        PointerByReference event = new PointerByReference();
        if (alsa.sndMidiEventNew(new NativeLong(0), decoder) < 0) {
            return;
        }
        alsa.sndMidiEventNoStatus(decoder.getValue(), 1);
        try (Memory descriptor = new Memory(LibAlsa.POLLFD_BYTES);
                Memory bytes = new Memory(LONGEST_EVENT)) {
            alsa.sndSeqPollDescriptors(sequencer, descriptor, 1, LibAlsa.POLLIN);
            while (!closed) {
                if (alsa.sndSeqEventInput(sequencer, event) < 0) {
                    alsa.poll(descriptor, new NativeLong(1), WAIT_MILLISECONDS);
                    continue;
                }
                Pointer sent = event.getValue();
                int address = address(sent.getByte(LibAlsa.EVENT_SOURCE), sent.getByte(LibAlsa.EVENT_SOURCE + 1));
                IntConsumer receiver = receivers.getOrDefault(address, unasked);
                long count = alsa.sndMidiEventDecode(decoder.getValue(), bytes, new NativeLong(LONGEST_EVENT), sent)
                        .longValue();
                for (int i = 0; i < count; i++) {
                    receiver.accept(bytes.getByte(i));
                }
            }
        } finally {
            alsa.sndMidiEventFree(decoder.getValue());
        }
    }

    private static int address(int client, int port) {
        return (client & 0xFF) << Byte.SIZE | (port & 0xFF);
    }

    private record Port(
            AlsaSequencer driver, String name, String description, boolean isHardware, int client, int number)
            implements Source {
        @Override
        public Runnable connect(IntConsumer bytes) {
            // One that a patch bay has connected already is refused as busy, and connecting it anew tells the two
            // apart.
            driver.alsa.sndSeqDisconnectFrom(driver.sequencer, driver.ownPort, client, number);
            if (driver.alsa.sndSeqConnectFrom(driver.sequencer, driver.ownPort, client, number) < 0) {
                throw new Failure("another program has it");
            }
            driver.receivers.put(address(client, number), bytes);
            return () -> {
                driver.alsa.sndSeqDisconnectFrom(driver.sequencer, driver.ownPort, client, number);
                driver.receivers.remove(address(client, number));
            };
        }
    }
}
