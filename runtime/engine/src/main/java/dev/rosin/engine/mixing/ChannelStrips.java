package dev.rosin.engine.mixing;

import dev.rosin.api.Side;
import dev.rosin.song.Midi;
import java.util.Arrays;

/** Each channel's volume, expression and pan, as General MIDI has them. */
public final class ChannelStrips {
    private static final int VOLUME = 7;
    private static final int PAN = 10;
    private static final int EXPRESSION = 11;
    private static final int RESET_CONTROLLERS = 121;

    /** A quarter of a sine, for equal-power panning. It is a table so that every JVM has the same bits. */
    private static final float[] QUARTER_SINE = new float[127];

    static {
        for (int i = 0; i < QUARTER_SINE.length; i++) {
            QUARTER_SINE[i] = (float) StrictMath.sin(Math.PI / 2 * i / (QUARTER_SINE.length - 1));
        }
    }

    private final int[] volume = new int[Midi.CHANNELS];
    private final int[] expression = new int[Midi.CHANNELS];
    private final int[] pan = new int[Midi.CHANNELS];

    public ChannelStrips() {
        Arrays.fill(volume, 100);
        Arrays.fill(expression, 127);
        Arrays.fill(pan, 64);
    }

    /** Whether a controller message bears on its channel's gains. */
    public static boolean heeds(int message) {
        int number = Midi.data1(message);
        return number == VOLUME || number == EXPRESSION || number == PAN || number == RESET_CONTROLLERS;
    }

    public void apply(int message) {
        int channel = Midi.channel(message);
        switch (Midi.data1(message)) {
            case VOLUME -> volume[channel] = Midi.data2(message);
            case EXPRESSION -> expression[channel] = Midi.data2(message);
            case PAN -> pan[channel] = Midi.data2(message);
            case RESET_CONTROLLERS -> expression[channel] = 127;
            default -> {}
        }
    }

    /** A channel as it stands now, in one number. */
    public int strip(int channel) {
        return (volume[channel] * expression[channel]) << Byte.SIZE | pan[channel];
    }

    /** The gain into one side, for a note that sits {@code spread} (-1 to 1) beside the pan of a {@link #strip}. */
    public static float gain(int strip, float spread, Side side) {
        int last = QUARTER_SINE.length - 1;
        int position = Math.max(0, Math.min(last, Math.max(strip & 0xFF, 1) - 1 + Math.round(spread * last / 2)));
        float level = (strip >> Byte.SIZE) / (127f * 127f);
        return level * level * QUARTER_SINE[side == Side.RIGHT ? position : last - position];
    }

    public void copy(ChannelStrips other) {
        System.arraycopy(other.volume, 0, volume, 0, volume.length);
        System.arraycopy(other.expression, 0, expression, 0, expression.length);
        System.arraycopy(other.pan, 0, pan, 0, pan.length);
    }
}
