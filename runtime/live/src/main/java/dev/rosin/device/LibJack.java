package dev.rosin.device;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** What Rosin calls of JACK. A method's name is C's, in camel case. */
final class LibJack {
    /** Takes a count of frames or a rate, and returns 0. */
    public interface FramesListener extends com.sun.jna.Callback {
        int invoke(int frames, @Nullable Pointer argument);
    }

    /** Returns 0. */
    public interface XrunListener extends com.sun.jna.Callback {
        int invoke(@Nullable Pointer argument);
    }

    /** Takes {@link #CAPTURE}, or another mode for the latency until playback. */
    public interface LatencyListener extends com.sun.jna.Callback {
        void invoke(int mode, @Nullable Pointer argument);
    }

    static final int NO_START_SERVER = 1;
    static final int INPUT = 1;
    static final int OUTPUT = 2;
    static final int PHYSICAL = 4;
    static final int CAPTURE = 0;
    static final String AUDIO = "32 bit float mono audio";
    static final String MIDI = "8 bit raw midi";

    /**
     * A MIDI event is its frame, its size and the address of its bytes, each in a word. JNA may not load, so it is not
     * asked.
     */
    static final int EVENT_SIZE = Integer.getInteger("sun.arch.data.model", Long.SIZE) / Byte.SIZE;

    static final int EVENT_BYTES = 2 * EVENT_SIZE;

    private static boolean loaded;

    private LibJack() {}

    /** Returns whether the library is there. */
    static synchronized boolean load() {
        try {
            if (!loaded) {
                Native.register(
                        LibJack.class,
                        NativeLibrary.getInstance(Platform.isWindows() ? "libjack64" : "jack", NativeNames.SNAKE_CASE));
                jackSetErrorFunction(NativeNames.IGNORE);
                jackSetInfoFunction(NativeNames.IGNORE);
                loaded = true;
            }
            return true;
        } catch (LinkageError absent) {
            return false;
        }
    }

    static native void jackSetErrorFunction(NativeNames.Listener listener);

    static native void jackSetInfoFunction(NativeNames.Listener listener);

    static native @Nullable Pointer jackClientOpen(String name, int options, @Nullable Pointer status);

    static native int jackClientClose(Pointer client);

    static native int jackActivate(Pointer client);

    static native int jackGetSampleRate(Pointer client);

    static native int jackGetBufferSize(Pointer client);

    static native int jackSetProcessCallback(Pointer client, FramesListener listener, @Nullable Pointer argument);

    static native int jackSetSampleRateCallback(Pointer client, FramesListener listener, @Nullable Pointer argument);

    static native int jackSetXrunCallback(Pointer client, XrunListener listener, @Nullable Pointer argument);

    static native void jackOnShutdown(Pointer client, NativeNames.Listener listener, @Nullable Pointer argument);

    static native int jackSetLatencyCallback(Pointer client, LatencyListener listener, @Nullable Pointer argument);

    /** A range is its least and its most frames. */
    static native void jackPortGetLatencyRange(Pointer port, int mode, int[] range);

    static native void jackPortSetLatencyRange(Pointer port, int mode, int[] range);

    static native int jackRecomputeTotalLatencies(Pointer client);

    static native @Nullable Pointer jackPortRegister(
            Pointer client, String name, String type, NativeLong flags, NativeLong bufferSize);

    static native String jackPortName(Pointer port);

    static native @Nullable Pointer jackGetPorts(Pointer client, @Nullable String name, String type, NativeLong flags);

    static native @Nullable Pointer jackPortGetAllConnections(Pointer client, Pointer port);

    static native int jackConnect(Pointer client, String from, String to);

    static native int jackDisconnect(Pointer client, String from, String to);

    static native void jackFree(Pointer memory);

    static native Pointer jackPortGetBuffer(Pointer port, int frames);

    static native void jackMidiClearBuffer(Pointer buffer);

    /** The size is a word in C, and a long serves for that on the 64-bit systems that Rosin runs on. */
    static native int jackMidiEventWrite(Pointer buffer, int frame, byte[] bytes, long size);

    static native int jackMidiGetEventCount(Pointer buffer);

    static native int jackMidiEventGet(Pointer event, Pointer buffer, int index);
}
