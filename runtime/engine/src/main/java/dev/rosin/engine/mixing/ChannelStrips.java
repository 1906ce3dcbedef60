package dev.rosin.engine.mixing;

import dev.rosin.api.Side;
import dev.rosin.plan.Smoothing;
import dev.rosin.song.Controller;
import dev.rosin.song.Midi;
import dev.rosin.song.Setup;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Each channel's volume, expression and pan, and each port's master volume, as General MIDI has them. */
public final class ChannelStrips {
    private static final int PARTS = Midi.PORTS * Midi.CHANNELS;
    private static final int FADERS = 4;
    private static final byte FIRST_VOLUME = 100;
    private static final byte FULL = 127;
    private static final byte CENTRE = 64;

    /** A quarter of a sine, for equal-power panning. It is a table so that every JVM has the same bits. */
    private static final float[] QUARTER_SINE = new float[127];

    static {
        for (int i = 0; i < QUARTER_SINE.length; i++) {
            QUARTER_SINE[i] = (float) StrictMath.sin(Math.PI / 2 * i / (QUARTER_SINE.length - 1));
        }
    }

    private final byte[] volume = new byte[PARTS];
    private final byte[] expression = new byte[PARTS];
    private final byte[] pan = new byte[PARTS];
    private final float[] master = new float[Midi.PORTS];

    /** When each channel's volume, expression and pan, and its port's master volume, were last sent. */
    private final long[] sent = new long[PARTS * FADERS];

    private final long[] arrivals = new long[PARTS];
    private final double rate;

    public ChannelStrips(double rate) {
        this.rate = rate;
        for (int port = 0; port < Midi.PORTS; port++) {
            reset(port);
        }
    }

    /** The messages that return a port's strips to the start, and change nothing else. */
    public static int[] resetMessages(int port) {
        return IntStream.concat(
                        IntStream.of(Setup.MASTER_VOLUME.pack(Setup.FULL_VOLUME)),
                        IntStream.range(0, Midi.CHANNELS)
                                .flatMap(channel -> IntStream.of(
                                        Midi.control(channel, Controller.VOLUME, FIRST_VOLUME),
                                        Midi.control(channel, Controller.PAN, CENTRE),
                                        Midi.control(channel, Controller.EXPRESSION, FULL))))
                .map(message -> Midi.onPort(port, message))
                .toArray();
    }

    /** Takes a control at a frame, and returns how many channels' strips it may have changed, from its own on. */
    public int apply(int message, long now) {
        int part = Midi.part(message);
        if (Setup.RESET.matches(message)) {
            reset(Midi.port(message));
            return move(part, Midi.CHANNELS, 0, now);
        }
        if (Setup.MASTER_VOLUME.matches(message)) {
            master[Midi.port(message)] = Math.min(1, (float) Setup.value(message) / Setup.FULL_VOLUME);
            return move(part, Midi.CHANNELS, 0, now);
        }
        byte value = (byte) Midi.data2(message);
        return switch (Midi.data1(message)) {
            case Controller.VOLUME -> {
                volume[part] = value;
                yield move(part, 1, 1, now);
            }
            case Controller.EXPRESSION, Controller.RESET_ALL -> {
                expression[part] = Midi.data1(message) == Controller.RESET_ALL ? FULL : value;
                yield move(part, 1, 2, now);
            }
            case Controller.PAN -> {
                pan[part] = value;
                yield move(part, 1, 3, now);
            }
            default -> 0;
        };
    }

    /** The frame by which a channel's voices are to have the gains of its strip. It is the end of a block. */
    public long arrival(int part) {
        return arrivals[part];
    }

    /** A channel as it stands now, in one number. Channels are counted through all ports. */
    public long strip(int part) {
        float level = volume[part] * expression[part] / (127f * 127f) * master[part / Midi.CHANNELS];
        return (long) Float.floatToRawIntBits(level) << Byte.SIZE | pan[part];
    }

    /** The gain into one side, for a note that sits {@code spread} (-1 to 1) beside the pan of a {@link #strip}. */
    public static float gain(long strip, float spread, Side side) {
        int last = QUARTER_SINE.length - 1;
        int position = Math.max(0, Math.min(last, Math.max((int) strip & 0xFF, 1) - 1 + Math.round(spread * last / 2)));
        float level = Float.intBitsToFloat((int) (strip >> Byte.SIZE));
        return level * level * QUARTER_SINE[side == Side.RIGHT ? position : last - position];
    }

    public void copy(ChannelStrips other) {
        System.arraycopy(other.volume, 0, volume, 0, PARTS);
        System.arraycopy(other.expression, 0, expression, 0, PARTS);
        System.arraycopy(other.pan, 0, pan, 0, PARTS);
        System.arraycopy(other.master, 0, master, 0, Midi.PORTS);
        System.arraycopy(other.sent, 0, sent, 0, sent.length);
    }

    /** Times a fader's move on so many channels, and returns their count. */
    private int move(int first, int count, int fader, long now) {
        for (int part = first; part < first + count; part++) {
            arrivals[part] = Smoothing.end(sent[part * FADERS + fader], now, rate);
            sent[part * FADERS + fader] = now;
        }
        return count;
    }

    private void reset(int port) {
        int first = port * Midi.CHANNELS;
        Arrays.fill(volume, first, first + Midi.CHANNELS, FIRST_VOLUME);
        Arrays.fill(expression, first, first + Midi.CHANNELS, FULL);
        Arrays.fill(pan, first, first + Midi.CHANNELS, CENTRE);
        master[port] = 1;
    }
}
