package dev.rosin.device;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;

/** What Rosin calls of ALSA's sequencer, and of the C library behind it. A method's name is C's, in camel case. */
interface LibAlsa extends Library {
    int OPEN_DUPLEX = 3;
    int NONBLOCK = 1;
    int CAP_READ = 1 | 1 << 5;
    int CAP_WRITE = 1 << 1 | 1 << 6;
    int CAP_NO_EXPORT = 1 << 7;
    int TYPE_MIDI = 1 << 1;
    int TYPE_HARDWARE = 1 << 16;
    int TYPE_APPLICATION = 1 << 20;

    /** Where an event has its sender's client and port, a byte each. */
    int EVENT_SOURCE = 12;

    short POLLIN = 1;
    int POLLFD_BYTES = 8;

    /** Throws a {@link LinkageError} where there is no such library. */
    static LibAlsa load() {
        return Native.load("libasound.so.2", LibAlsa.class, NativeNames.SNAKE_CASE);
    }

    int sndLibErrorSetHandler(NativeNames.Listener handler);

    int sndSeqOpen(PointerByReference sequencer, String name, int streams, int mode);

    int sndSeqClose(Pointer sequencer);

    int sndSeqSetClientName(Pointer sequencer, String name);

    int sndSeqCreateSimplePort(Pointer sequencer, String name, int capabilities, int type);

    int sndSeqConnectFrom(Pointer sequencer, int ownPort, int client, int port);

    int sndSeqDisconnectFrom(Pointer sequencer, int ownPort, int client, int port);

    NativeLong sndSeqClientInfoSizeof();

    void sndSeqClientInfoSetClient(Pointer info, int client);

    int sndSeqQueryNextClient(Pointer sequencer, Pointer info);

    int sndSeqClientInfoGetClient(Pointer info);

    String sndSeqClientInfoGetName(Pointer info);

    NativeLong sndSeqPortInfoSizeof();

    void sndSeqPortInfoSetClient(Pointer info, int client);

    void sndSeqPortInfoSetPort(Pointer info, int port);

    int sndSeqQueryNextPort(Pointer sequencer, Pointer info);

    int sndSeqPortInfoGetPort(Pointer info);

    int sndSeqPortInfoGetCapability(Pointer info);

    int sndSeqPortInfoGetType(Pointer info);

    String sndSeqPortInfoGetName(Pointer info);

    int sndSeqPollDescriptors(Pointer sequencer, Pointer descriptors, int room, short events);

    int sndSeqEventInput(Pointer sequencer, PointerByReference event);

    int sndMidiEventNew(NativeLong bufferSize, PointerByReference decoder);

    void sndMidiEventFree(Pointer decoder);

    void sndMidiEventNoStatus(Pointer decoder, int on);

    NativeLong sndMidiEventDecode(Pointer decoder, Pointer bytes, NativeLong room, Pointer event);

    int poll(Pointer descriptors, NativeLong count, int milliseconds);
}
