package dev.rosin.modules.scheduler;

import dev.rosin.api.Option;
import dev.rosin.api.SettingException;
import dev.rosin.plan.NoteQuery;
import dev.rosin.plan.Part;
import dev.rosin.plan.Planner;
import dev.rosin.plan.Scheduler;
import dev.rosin.song.Midi;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * One scheduler's options, read and checked.
 *
 * @param channels a bit for each that it plays, counted from 0; so too {@code programs}, {@code keys} and {@code
 *     protect}
 * @param chokeGroups for each key its group, or 0
 * @param pitches for each key its pitch in equal-tempered keys, or NaN if it is silent
 */
record Policy(
        double rate,
        int voices,
        NoteScheduler.Mode mode,
        int unison,
        BitSet channels,
        NoteScheduler.Parts parts,
        BitSet programs,
        BitSet keys,
        BitSet protect,
        List<Integer> chokeGroups,
        int bendRange,
        List<Double> pitches,
        boolean mpe,
        int envelopeStep,
        int oversampling,
        List<Part.Warning> warnings)
        implements Part {

    static Policy of(Scheduler.Options options, double rate) {
        int voices = options.get(NoteScheduler.VOICES);
        if (options.get(NoteScheduler.UNISON) > voices) {
            throw new SettingException(NoteScheduler.UNISON, "it needs at least as many voices, and has " + voices);
        }
        List<Part.Warning> warnings = new ArrayList<>();
        return new Policy(
                rate,
                voices,
                options.get(NoteScheduler.MODE),
                options.get(NoteScheduler.UNISON),
                bits(options, NoteScheduler.CHANNELS, true),
                options.get(NoteScheduler.PARTS),
                bits(options, NoteScheduler.PROGRAMS, true),
                bits(options, NoteScheduler.KEYS, true),
                bits(options, NoteScheduler.PROTECT, false),
                chokeGroups(options.get(NoteScheduler.CHOKE)),
                options.get(NoteScheduler.BEND_RANGE),
                Tuning.pitches(options.get(NoteScheduler.TUNING), options.get(NoteScheduler.MAPPING), warnings::add),
                options.get(NoteScheduler.MPE),
                options.get(NoteScheduler.ENVELOPE_STEP),
                options.get(NoteScheduler.OVERSAMPLE),
                List.copyOf(warnings));
    }

    @Override
    public Planner newPlanner(int ports, List<NoteQuery> queries) {
        return new MidiPlanner(this, ports, queries);
    }

    /** Whether it plays a key that is pressed on a channel now. */
    boolean plays(Channel channel, int key) {
        // Channel 10 is like any other in an MPE zone.
        boolean isDrumPart = channel.manager.drums;
        return channels.get(channel.number)
                && (parts == NoteScheduler.Parts.ALL || isDrumPart == (parts == NoteScheduler.Parts.DRUMS))
                && programs.get(channel.manager.program)
                && keys.get(key);
    }

    /** Whether it follows tunings, key shifts, portamento and mono mode. One that is only for drums does not. */
    boolean isMelodic() {
        return parts != NoteScheduler.Parts.DRUMS;
    }

    private static BitSet bits(Scheduler.Options options, Option<Set<Integer>> option, boolean allIfUnset) {
        BitSet bits = new BitSet();
        options.get(option)
                .forEach(number -> bits.set(number - (int) option.range().min()));
        if (bits.isEmpty() && allIfUnset) {
            bits.set(0, Midi.KEYS);
        }
        return bits;
    }

    /** Groups are set apart by semicolons, or written as lists within a list. */
    private static List<Integer> chokeGroups(String text) {
        List<Integer> groupOfKey = new ArrayList<>(Collections.nCopies(Midi.KEYS, 0));
        String[] groups = text.split("[;\\]]", -1);
        for (int group = 0; group < groups.length; group++) {
            for (String word : groups[group].split("[\\[,\\s]+", -1)) {
                if (word.matches("\\d{1,3}") && Integer.parseInt(word) < Midi.KEYS) {
                    groupOfKey.set(Integer.parseInt(word), group + 1);
                } else if (!word.isEmpty()) {
                    throw new SettingException(NoteScheduler.CHOKE, "'" + word + "' is not a key from 0 to 127");
                }
            }
        }
        return List.copyOf(groupOfKey);
    }
}
