package dev.rosin.modules.scheduler;

import dev.rosin.plan.Plan;
import dev.rosin.plan.Planner;
import java.util.Arrays;

/** Reads MIDI messages, and passes what they mean to the keyboard and the notes. */
final class MidiPlanner implements Planner {
    private static final int CHANNELS = 16;

    /** The bend range that MPE gives the notes' own channels, in semitones. */
    private static final int MPE_BEND_RANGE = 48;

    private static final int MODWHEEL = 1;
    private static final int DATA_HIGH = 6;
    private static final int DATA_LOW = 38;
    private static final int SUSTAIN = 64;
    private static final int SOSTENUTO = 66;
    private static final int TIMBRE = 74;
    private static final int UNREGISTERED_LOW = 98;
    private static final int UNREGISTERED_HIGH = 99;
    private static final int REGISTERED_LOW = 100;
    private static final int REGISTERED_HIGH = 101;
    private static final int ALL_SOUND_OFF = 120;
    private static final int RESET_CONTROLLERS = 121;

    /** This and the mode messages above it all let go of the keys. */
    private static final int ALL_NOTES_OFF = 123;

    private final Policy policy;
    private final Channel[] channels = new Channel[CHANNELS];
    private final Notes notes;
    private final Keyboard keyboard;

    MidiPlanner(Policy policy) {
        this.policy = policy;
        Arrays.setAll(channels, number -> new Channel(number, policy.bendRange()));
        notes = new Notes(policy, channels[0]);
        keyboard = new Keyboard(policy, notes);
        setZone(channels[0], CHANNELS - 1);
    }

    @Override
    public void turn(int knob, float value) {
        keyboard.turn(knob, value);
    }

    @Override
    public void begin(Plan plan) {
        notes.begin(plan);
    }

    @Override
    public boolean hasRoom() {
        return notes.hasRoom();
    }

    @Override
    public void receive(int frame, int status, int data1, int data2) {
        notes.moveTo(frame);
        Channel channel = channels[status & 0x0F];
        switch (status & 0xF0) {
            case 0x80 -> keyboard.lift(channel, data1);
            case 0x90 -> {
                if (data2 == 0) {
                    keyboard.lift(channel, data1);
                } else {
                    keyboard.press(channel, data1, data2);
                }
            }
            case 0xA0 -> pressKey(channel, data1, data2 / 127f);
            case 0xB0 -> control(channel, data1, data2);
            case 0xC0 -> channel.program = data1;
            case 0xD0 -> {
                channel.pressure = data1 / 127f;
                update(channel);
            }
            case 0xE0 -> {
                channel.bend(data2 << 7 | data1);
                update(channel);
            }
            default -> {}
        }
    }

    @Override
    public void releaseAll(int frame) {
        notes.moveTo(frame);
        for (Channel channel : channels) {
            channel.liftAll();
            channel.sustain = false;
            keyboard.sostenuto(channel, false);
        }
    }

    @Override
    public void finish() {
        notes.finish();
    }

    @Override
    public boolean hasNotes() {
        return notes.size() > 0;
    }

    @Override
    public long notes() {
        return keyboard.strikes();
    }

    @Override
    public long stolen() {
        return notes.stolen();
    }

    private void control(Channel channel, int number, int value) {
        switch (number) {
            case MODWHEEL -> channel.modwheel = value / 127f;
            case TIMBRE -> channel.timbre = value / 127f;
            case SUSTAIN -> channel.sustain = value >= 64;
            case SOSTENUTO -> keyboard.sostenuto(channel, value >= 64);
            case REGISTERED_HIGH, REGISTERED_LOW -> channel.select(number == REGISTERED_HIGH, value);
            case UNREGISTERED_HIGH, UNREGISTERED_LOW -> channel.selectNone();
            case DATA_HIGH, DATA_LOW -> enter(channel, number == DATA_HIGH, value);
            case RESET_CONTROLLERS -> {
                keyboard.sostenuto(channel, false);
                channel.resetControllers();
                pressKey(channel, -1, 0);
            }
            case ALL_SOUND_OFF -> silence(channel);
            default -> {
                if (number < ALL_NOTES_OFF) {
                    return;
                }
                liftAll(channel);
            }
        }
        keyboard.settle();
        update(channel);
    }

    private void enter(Channel channel, boolean high, int value) {
        int parameter = channel.enter(high, value);
        if (parameter == Channel.MPE_ZONE && high) {
            setZone(channel, value);
        } else if (parameter == Channel.BEND_RANGE && channel.master != channel) {
            for (Channel member : channels) {
                if (member.master == channel.master && member != channel.master) {
                    member.setBendRange(channel.bendRange());
                }
            }
        }
    }

    /** Gives the first or the last channel so many of its neighbours. The later of two zones wins an overlap. */
    private void setZone(Channel master, int size) {
        if (!policy.mpe() || (master.number != 0 && master.number != CHANNELS - 1)) {
            return;
        }
        for (Channel channel : channels) {
            boolean member = channel != master && Math.abs(channel.number - master.number) <= size;
            if (member || channel.master == master || channel == master) {
                channel.master = member ? master : channel;
                channel.setBendRange((member ? MPE_BEND_RANGE : policy.bendRange()) << 7);
            }
        }
    }

    /** Sets the pressure on one key, or on all for -1. */
    private void pressKey(Channel channel, int key, float pressure) {
        for (int i = 0; i < notes.size(); i++) {
            Note note = notes.get(i);
            if (note.channel == channel && (key < 0 || (note.key == key && note.held))) {
                note.keyPressure = pressure;
                notes.update(note);
            }
        }
    }

    private void liftAll(Channel channel) {
        for (Channel member : channels) {
            if (member == channel || member.master == channel) {
                member.liftAll();
            }
        }
    }

    private void silence(Channel channel) {
        liftAll(channel);
        for (int i = notes.size() - 1; i >= 0; i--) {
            if (notes.get(i).channel == channel || notes.get(i).channel.master == channel) {
                notes.cut(i);
            }
        }
        notes.silence(channel);
    }

    /** Under MPE a channel is soon given to another note, so one whose key is up no longer follows it. */
    private void update(Channel channel) {
        for (int i = 0; i < notes.size(); i++) {
            Note note = notes.get(i);
            if (note.channel.master == channel || (note.channel == channel && channel.isDown(note.key))) {
                notes.update(note);
            }
        }
    }
}
