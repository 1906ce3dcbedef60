package dev.rosin.editor.play;

import dev.rosin.song.Midi;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;

/** The keys that are down, whoever holds them. It belongs to the event thread. */
public final class KeyboardState {
    /** The {@linkplain KeyPlaces places} that play, from C upwards, laid out like a piano's keys. */
    static final String LETTERS = "AWSEDFTGYHUJKOLP";

    static final int OCTAVE = 12;

    private static final int VELOCITY = 100;
    private static final int HIGHEST_BASE = 108;

    private final IntConsumer midi;
    private final List<Runnable> listeners = new ArrayList<>();
    /** The key that each holder has down. A holder is a letter, or the mouse. */
    private final Map<Object, Integer> held = new HashMap<>();

    private final Map<Integer, Character> labels = new HashMap<>();
    private final BitSet external = new BitSet();
    private int base = 60;
    private boolean typing = true;

    /** {@code midi} gets packed messages. */
    public KeyboardState(IntConsumer midi) {
        this.midi = midi;
    }

    /** Whether the computer's letters play notes. */
    public boolean isTyping() {
        return typing;
    }

    public void setTyping(boolean on) {
        typing = on;
        releaseAll();
    }

    /** Takes what the computer's layout has in some places. */
    public void label(Map<Integer, Character> byPlace) {
        labels.putAll(byPlace);
        changed();
    }

    /** Takes a press of a key of the computer, by its place, and says whether it is one that plays. */
    public boolean pressed(int code) {
        int step = LETTERS.indexOf(code);
        boolean shifts = code == KeyEvent.VK_Z || code == KeyEvent.VK_X;
        if (!typing || (step < 0 && !shifts)) {
            return false;
        }
        // A key that is held repeats its press.
        if (!held.containsKey(code)) {
            if (shifts) {
                held.put(code, -1);
                base = Math.max(0, Math.min(HIGHEST_BASE, base + (code == KeyEvent.VK_X ? OCTAVE : -OCTAVE)));
                changed();
            } else {
                press(code, base + step, VELOCITY);
            }
        }
        return true;
    }

    /** Lets go of what a holder has down, such as a key's place. */
    public void release(Object holder) {
        Integer key = held.remove(holder);
        if (key != null && key >= 0 && !held.containsValue(key)) {
            midi.accept(Midi.pack(Midi.NOTE_OFF, key, 0));
            changed();
        }
    }

    /** Lets go of everything, as when the window loses the keyboard and would never hear of the releases. */
    public void releaseAll() {
        List.copyOf(held.keySet()).forEach(this::release);
        external.clear();
        changed();
    }

    /** Lights the keys that a MIDI device plays. */
    public void follow(int message) {
        if (Midi.command(message) == Midi.NOTE_ON || Midi.command(message) == Midi.NOTE_OFF) {
            external.set(Midi.data1(message), Midi.isNoteOn(message));
            changed();
        }
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** The key that the letter A plays. */
    int base() {
        return base;
    }

    /** What is printed on the computer's key for so many semitones above the base. */
    String label(int step) {
        char place = LETTERS.charAt(step);
        return String.valueOf(Character.toUpperCase(labels.getOrDefault((int) place, place)));
    }

    boolean isDown(int key) {
        return held.containsValue(key) || external.get(key);
    }

    boolean isIdle() {
        return held.isEmpty() && external.isEmpty();
    }

    /** Moves a holder to a key. */
    void press(Object holder, int key, int velocity) {
        if (!Objects.equals(held.get(holder), key)) {
            release(holder);
            if (!held.containsValue(key)) {
                midi.accept(Midi.pack(Midi.NOTE_ON, key, velocity));
            }
            held.put(holder, key);
            changed();
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
