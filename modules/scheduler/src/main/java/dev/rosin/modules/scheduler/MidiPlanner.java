package dev.rosin.modules.scheduler;

import dev.rosin.plan.NoteQuery;
import dev.rosin.plan.Plan;
import dev.rosin.plan.Planner;
import dev.rosin.song.Controller;
import dev.rosin.song.Midi;
import dev.rosin.song.Setup;
import java.util.Arrays;
import java.util.List;

/** Reads MIDI messages, and passes what they mean to the channels, the keyboard and the notes. */
final class MidiPlanner implements Planner {
    private static final Setup.Standard[] STANDARDS = Setup.Standard.values();
    private static final int PEDAL_DOWN = 64;

    private final MidiPort[] ports;
    private final Pitches pitches;
    private final Notes notes;
    private final Keyboard keyboard;

    MidiPlanner(Policy policy, int portCount, List<NoteQuery> queries) {
        ports = new MidiPort[portCount];
        Arrays.setAll(ports, number -> new MidiPort(number, policy));
        pitches = new Pitches(policy);
        notes = new Notes(policy, ports[0].channels[0], queries);
        keyboard = new Keyboard(policy, pitches, notes);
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
    public void receive(int frame, int message) {
        notes.moveTo(frame);
        Channel channel = ports[Midi.port(message)].channels[Midi.channel(message)];
        int data1 = Midi.data1(message);
        int data2 = Midi.data2(message);
        switch (Midi.command(message)) {
            case Midi.NOTE_ON, Midi.NOTE_OFF -> {
                if (Midi.isNoteOn(message)) {
                    keyboard.press(channel, data1, data2);
                } else {
                    keyboard.lift(channel, data1);
                }
            }
            case Midi.KEY_PRESSURE -> pressKey(channel, data1, data2 / 127f);
            case Midi.CONTROL -> control(channel, data1, data2);
            case Midi.PROGRAM -> channel.changeProgram(data1);
            case Midi.CHANNEL_PRESSURE -> {
                channel.pressure = data1 / 127f;
                update(channel);
            }
            case Midi.BEND -> {
                channel.bend(data2 << 7 | data1);
                update(channel);
            }
            case Midi.SYSTEM -> {}
            default -> setUp(channel, message);
        }
    }

    @Override
    public void releaseAll(int frame) {
        notes.moveTo(frame);
        for (MidiPort port : ports) {
            for (Channel channel : port.channels) {
                channel.liftAll();
                channel.sustain = false;
                channel.history.control(Controller.SUSTAIN, 0);
                keyboard.sostenuto(channel, false);
                update(channel);
            }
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
        channel.history.control(number, value);
        switch (number) {
            case Controller.BANK -> channel.bank = value;
            case Controller.MODWHEEL -> channel.modwheel = value / 127f;
            case Controller.TIMBRE -> channel.timbre = value / 127f;
            // The notes read these from the history.
            case Controller.BREATH, Controller.EXPRESSION, Controller.REVERB_SEND, Controller.CHORUS_SEND -> {}
            case Controller.SUSTAIN -> channel.sustain = value >= PEDAL_DOWN;
            case Controller.SOSTENUTO -> keyboard.sostenuto(channel, value >= PEDAL_DOWN);
            case Controller.SOFT -> channel.soft = value >= PEDAL_DOWN;
            case Controller.PORTAMENTO -> channel.portamento = value >= PEDAL_DOWN;
            case Controller.PORTAMENTO_TIME -> channel.portamentoTime = value;
            case Controller.PORTAMENTO_SOURCE -> channel.portamentoSource = value;
            case Controller.REGISTERED_HIGH, Controller.REGISTERED_LOW ->
                channel.select(number == Controller.REGISTERED_HIGH, value);
            case Controller.UNREGISTERED_HIGH, Controller.UNREGISTERED_LOW -> channel.selectNone();
            case Controller.DATA_HIGH, Controller.DATA_LOW -> enter(channel, number == Controller.DATA_HIGH, value);
            case Controller.RESET_ALL -> resetControllers(channel);
            case Controller.ALL_SOUND_OFF -> silence(channel);
            case Controller.MONO, Controller.POLY -> {
                channel.mono = number == Controller.MONO;
                liftAll(channel);
            }
            default -> {
                if (number < Controller.ALL_NOTES_OFF) {
                    return;
                }
                liftAll(channel);
            }
        }
        keyboard.settle();
        update(channel);
    }

    private void setUp(Channel channel, int message) {
        MidiPort port = channel.port;
        int value = Setup.value(message);
        float semitones = (float) (value - Setup.CENTRE) / Setup.CENTRE;
        Setup setup = Setup.of(message);
        switch (setup) {
            case RESET -> {
                for (Channel each : port.channels) {
                    silence(each);
                }
                port.reset(STANDARDS[value]);
            }
            case MASTER_TUNING -> port.tuning = semitones;
            case MASTER_KEY_SHIFT -> port.keyShift = value - Setup.CENTRE;
            case TUNING_PROGRAM -> port.sentProgram = value;
            case TUNING_KEY -> port.sentKey = value;
            case TUNING_FRACTION -> pitches.retune(port, value);
            case DRUM_PART -> channel.drums = value != 0;
            case KEY_SHIFT -> channel.keyShift = value - Setup.CENTRE;
            case BEND_RANGE -> {
                channel.setBendRange(value << 7);
                update(channel);
            }
            case SCALE_TUNING -> channel.scaleTuning[Setup.pitchClass(message)] = semitones;
            // The engine mixes, and the player says what is left out.
            case MASTER_VOLUME, LEFT_OUT -> {}
        }
        boolean tunes = setup == Setup.MASTER_TUNING || setup == Setup.TUNING_FRACTION || setup == Setup.SCALE_TUNING;
        if (tunes && Setup.isImmediate(message)) {
            keyboard.retune(port);
        }
    }

    private void enter(Channel channel, boolean high, int value) {
        int parameter = channel.enter(high, value);
        if (parameter == Channel.MPE_ZONE && high) {
            changeZone(channel, value);
        } else if (parameter == Channel.TUNING_PROGRAM) {
            keyboard.retune(channel.port);
        } else if (parameter == Channel.BEND_RANGE && channel.manager != channel) {
            for (Channel member : channel.port.channels) {
                if (member.manager == channel.manager && member != channel.manager) {
                    member.setBendRange(channel.bendRange());
                }
            }
        }
    }

    /** MPE has a channel that joins or leaves a zone stop its notes and reset its controllers. */
    private void changeZone(Channel manager, int size) {
        int moved = manager.port.setZone(manager, size);
        for (Channel channel : manager.port.channels) {
            if ((moved >> channel.number & 1) != 0) {
                channel.liftAll();
                cutNotes(channel, false);
                channel.resetControllers();
                channel.timbre = Channel.MIDDLE_TIMBRE;
            }
        }
    }

    private void resetControllers(Channel channel) {
        keyboard.sostenuto(channel, false);
        for (Channel member : channel.port.channels) {
            if (member.follows(channel)) {
                member.resetControllers();
                pressKey(member, Channel.NONE, 0);
            }
        }
    }

    /** Sets the pressure on one key, or on all for none. */
    private void pressKey(Channel channel, int key, float pressure) {
        for (int i = 0; i < notes.size(); i++) {
            Note note = notes.get(i);
            if (note.channel == channel && (key == Channel.NONE || (note.key == key && note.held))) {
                note.keyPressure = pressure;
                notes.update(note);
            }
        }
    }

    private static void liftAll(Channel channel) {
        for (Channel member : channel.port.channels) {
            if (member.follows(channel)) {
                member.liftAll();
            }
        }
    }

    private void silence(Channel channel) {
        liftAll(channel);
        cutNotes(channel, true);
        notes.silence(channel);
    }

    private void cutNotes(Channel channel, boolean withItsZone) {
        for (int i = notes.size() - 1; i >= 0; i--) {
            Channel own = notes.get(i).channel;
            if (own == channel || (withItsZone && own.follows(channel))) {
                notes.cut(i);
            }
        }
    }

    private void update(Channel channel) {
        for (int i = 0; i < notes.size(); i++) {
            if (notes.get(i).channel.follows(channel)) {
                notes.update(notes.get(i));
            }
        }
    }
}
