package dev.rosin.device;

import dev.rosin.io.Failure;
import java.util.List;
import java.util.function.IntConsumer;

/** One of the system's ways to MIDI inputs. One thread at a time uses it. */
interface MidiDriver extends AutoCloseable {
    /** Something that sends MIDI. */
    interface Source {
        String name();

        /** More words that it can be picked by. */
        String description();

        /** Whether it is a device, and not another program. Only devices are listened to unasked. */
        boolean isHardware();

        /**
         * Starts to pass on its bytes, on some other thread.
         *
         * @return what stops that
         * @throws Failure with the cause, if it cannot be had
         */
        Runnable connect(IntConsumer bytes);
    }

    /** Those that are there now. */
    List<Source> sources();

    @Override
    default void close() {}
}
