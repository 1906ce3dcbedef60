package dev.rosin.song;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A kind of message that Rosin leaves out, and says so. */
public enum Omission {
    EFFECTS("settings for reverb, chorus and other effects"),
    SOUND_EDITS("edits of sounds and drums"),
    ROUTING("settings for the channel that a part listens to"),
    BALANCE("the master balance"),
    OTHER("other system-exclusive messages");

    private final String words;

    Omission(String words) {
        this.words = words;
    }

    /** What a message asks for and does not get, if anything. Non-registered parameters are GS's and XG's edits. */
    public static Optional<Omission> in(int message) {
        if (Setup.LEFT_OUT.matches(message)) {
            return Optional.of(values()[Setup.value(message)]);
        }
        boolean unregistered = Midi.command(message) == Midi.CONTROL
                && Midi.data1(message) == Controller.UNREGISTERED_HIGH
                && Midi.data2(message) != 127;
        return unregistered ? Optional.of(SOUND_EDITS) : Optional.empty();
    }

    /** One sentence that names some. */
    public static String inWords(Set<Omission> omissions) {
        return omissions.stream()
                .map(omission -> omission.words)
                .collect(Collectors.joining("; ", "Rosin leaves out ", ""));
    }

    int pack() {
        return Setup.LEFT_OUT.pack(ordinal());
    }
}
