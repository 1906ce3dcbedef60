package dev.rosin.engine.process;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.compiler.build.Feed;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.engine.Block;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import java.util.Arrays;

/** Fills the buses through which modules read the incoming sound, the song's time and MIDI controllers. */
final class InputBuses {
    private static final int CONTROLLERS = 128;

    /** The beat is passed as a float, and wraps before that would lose count. */
    private static final int BEAT_WRAP = 1 << 22;

    private final Feed[] feeds;
    private final float[] buses;
    private final double rate;

    /** The last value of each controller: on any channel, and then on each. */
    private final float[] controllers = new float[(Midi.CHANNELS + 1) * CONTROLLERS];

    InputBuses(Program program, Workspace workspace) {
        feeds = program.blueprint().feeds().toArray(Feed[]::new);
        buses = workspace.buses;
        rate = program.rate();
        Arrays.fill(controllers, -1);
    }

    void fill(Block block) {
        int from = 0;
        for (int control = 0; control <= block.controls(); control++) {
            int to = block.frame(control);
            for (int i = 0; i < feeds.length; i++) {
                for (int frame = from; frame < to; frame++) {
                    buses[(Blueprint.FIRST_FEED_BUS + i) * Plan.FRAMES + frame] = value(feeds[i], block, frame);
                }
            }
            if (control < block.controls()) {
                int message = block.control(control);
                float value = Midi.data2(message) / 127f;
                controllers[Midi.data1(message)] = value;
                controllers[(Midi.channel(message) + 1) * CONTROLLERS + Midi.data1(message)] = value;
            }
            from = to;
        }
    }

    void copy(InputBuses other) {
        System.arraycopy(other.controllers, 0, controllers, 0, controllers.length);
    }

    private float value(Feed feed, Block block, int frame) {
        double beat = block.beat() + frame * block.tempo() / (60 * rate);
        return switch (feed.origin()) {
            case AUDIO_LEFT -> block.input()[0][frame];
            case AUDIO_RIGHT -> block.input()[1][frame];
            case TEMPO -> (float) block.tempo();
            case BEAT -> (float) ((long) beat % BEAT_WRAP);
            case BEAT_FRACTION -> Math.min((float) (beat - (long) beat), Math.nextDown(1f));
            case CONTROLLER -> controllers[feed.channel() * CONTROLLERS + feed.number()];
        };
    }
}
