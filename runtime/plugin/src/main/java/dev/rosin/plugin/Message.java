package dev.rosin.plugin;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * What the plug-in and Rosin say to each other: a kind, a length and a body, little-endian. The native Protocol.hpp
 * has the same kinds. An installed plug-in outlives an update of Rosin, so a kind's number and body never change.
 */
record Message(Kind kind, ByteBuffer body) {
    /** Each with its body. A text is UTF-8, and runs to the end. */
    enum Kind {
        /**
         * To Rosin, first: the rate, 1 for the effect, 16 held macros or NaN, then a new patch's name, a 0, a state.
         */
        OPEN,
        /** To Rosin, first on a second connection: an instance's number. Back: its audio thread's id. Then buffers. */
        AUDIO,
        /** Both ways: a sign of life. */
        PING,
        /** To Rosin: 1 if the host is saving. Back: nothing, once the latest state has been sent. */
        SYNC,
        /** To Rosin: nothing. Back: the patches to pick from, each a line of its group, a tab and its name. */
        LIST,
        /** To Rosin: a place in that list. */
        PICK,
        /** To Rosin: -1 or 1, for the patch before or after the one that plays. */
        STEP,
        /** To Rosin: 1 to choose a file too. It opens the editor. */
        EDIT,
        /** From Rosin: the instance's number, and its latency. */
        READY,
        /** From Rosin: 1 if the user has changed it, and the state in base64. */
        STATE,
        /** From Rosin: a macro's index, and the share at which the patch now has it. */
        TURNED,
        /** From Rosin: lines with the patch's name, a notice, and for each macro its name, a tab and its value. */
        PANEL,
        /** From Rosin, in place of all else: why it cannot play. */
        REFUSED
    }

    /** A patch's text may have 16 MB, and so may each of its subpatches. */
    private static final int MOST_BYTES = 1 << 28;

    private static final int HEADER_BYTES = 2 * Integer.BYTES;

    /** Some integers, and then a text. */
    static Message of(Kind kind, String text, int... numbers) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ByteBuffer body = buffer(Integer.BYTES * numbers.length + bytes.length);
        IntStream.of(numbers).forEach(body::putInt);
        return new Message(kind, body.put(bytes).flip());
    }

    static Message of(Kind kind, int... numbers) {
        return of(kind, "", numbers);
    }

    /** Waits for the next one. */
    static Message read(SocketChannel channel) throws IOException {
        ByteBuffer header = fill(channel, buffer(HEADER_BYTES));
        int kind = header.getInt();
        int length = header.getInt();
        if (kind < 0 || kind >= Kind.values().length || length < 0 || length > MOST_BYTES) {
            throw new ProtocolException("the plug-in is of a later Rosin");
        }
        return new Message(Kind.values()[kind], fill(channel, buffer(length)));
    }

    @SuppressWarnings("EnumOrdinal") // Their order is the protocol.
    void write(SocketChannel channel) throws IOException {
        ByteBuffer whole = buffer(HEADER_BYTES + body.remaining());
        whole.putInt(kind.ordinal())
                .putInt(body.remaining())
                .put(body.duplicate())
                .flip();
        while (whole.hasRemaining()) {
            channel.write(whole);
        }
    }

    /** The rest of the body. */
    String text() {
        return StandardCharsets.UTF_8.decode(body).toString();
    }

    private static ByteBuffer fill(SocketChannel channel, ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer) < 0) {
                throw new EOFException();
            }
        }
        return buffer.flip();
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
