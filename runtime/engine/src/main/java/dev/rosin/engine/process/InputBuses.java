package dev.rosin.engine.process;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.compiler.build.Feed;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.engine.Block;
import dev.rosin.plan.Plan;
import dev.rosin.song.Controller;
import dev.rosin.song.Midi;
import dev.rosin.song.Setup;
import java.util.Arrays;

/** Fills the buses through which modules read the incoming sound, the song's time and MIDI controllers. */
final class InputBuses {

    /** The beat is passed as a float, and wraps before that would lose count. */
    private static final int BEAT_WRAP = 1 << 22;

    private final Feed[] feeds;
    private final float[] buses;
    private final double rate;

    /**
     * The last value of each controller: on any channel, and then on each, of whichever port. It is -1 before the
     * first.
     */
    private final float[] controllers = new float[(Midi.CHANNELS + 1) * Controller.COUNT];

    /** The channel that each controller was last moved on. */
    private final byte[] movedOn = new byte[Controller.COUNT];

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
                hear(block.control(control));
            }
            from = to;
        }
    }

    void copy(InputBuses other) {
        System.arraycopy(other.controllers, 0, controllers, 0, controllers.length);
        System.arraycopy(other.movedOn, 0, movedOn, 0, movedOn.length);
    }

    private void hear(int message) {
        int channel = Midi.channel(message);
        if (Setup.RESET.matches(message)) {
            Arrays.fill(controllers, -1);
        } else if (Midi.command(message) == Midi.CONTROL) {
            set(channel, Midi.data1(message), Midi.data2(message), true);
            for (int number = 0; Midi.data1(message) == Controller.RESET_ALL && number < Controller.COUNT; number++) {
                // One that has not moved is at rest already, wherever its module takes that to be.
                if (Controller.afterReset(number) >= 0 && controllers[(channel + 1) * Controller.COUNT + number] >= 0) {
                    set(channel, number, Controller.afterReset(number), movedOn[number] == channel);
                }
            }
        }
    }

    private void set(int channel, int number, int value, boolean forAnyChannel) {
        controllers[(channel + 1) * Controller.COUNT + number] = value / 127f;
        if (forAnyChannel) {
            controllers[number] = value / 127f;
            movedOn[number] = (byte) channel;
        }
    }

    private float value(Feed feed, Block block, int frame) {
        double beat = block.beatAt(frame, rate);
        return switch (feed.origin()) {
            case AUDIO_LEFT -> block.input()[0][frame];
            case AUDIO_RIGHT -> block.input()[1][frame];
            case RUNNING -> block.isStoppedAt(frame) ? 0 : 1;
            case TEMPO -> (float) block.tempoAt(frame);
            case BEAT -> (float) ((long) beat % BEAT_WRAP);
            case BEAT_FRACTION -> Math.min((float) (beat - (long) beat), Math.nextDown(1f));
            // The note cables fill this one in.
            case NOTES -> 0;
            case CONTROLLER -> controllers[feed.channel() * Controller.COUNT + feed.number()];
        };
    }
}
