package dev.rosin.editor.model;

import dev.rosin.engine.process.Gauges;
import dev.rosin.patch.Jack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the ports of the playing patch carry, by their instances' names. It belongs to the event thread. */
public final class Meters {
    /**
     * One port.
     *
     * @param peak its highest magnitude of late, which falls back as a level meter's does
     * @param low with {@code high}, how far it has moved in the last few seconds
     */
    public record Meter(double now, double peak, double low, double high) {}

    /** What is left of a peak at the next update. */
    private static final double FALL = 0.8;

    /** A range is remembered for between one and two times so many updates. */
    private static final int UPDATES_A_RANGE = 150;

    /** A change of less than this share would move no pixel. */
    private static final double VISIBLE = 0.002;

    private final List<Runnable> listeners = new ArrayList<>();
    private Map<Jack, Meter> shown = Map.of();
    private Map<Jack, Meter> recent = new HashMap<>();
    private Map<Jack, Meter> earlier = new HashMap<>();
    private int updates;

    /** Calls a listener after each update that changes what is shown. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public Optional<Meter> at(Jack port) {
        return Optional.ofNullable(shown.get(port));
    }

    /** Forgets the ranges, which an edit has made untrue. */
    public void forget() {
        recent.clear();
        earlier.clear();
    }

    public void update(List<Gauges.Reading> readings) {
        if (++updates % UPDATES_A_RANGE == 0) {
            earlier = recent;
            recent = new HashMap<>();
        }
        Map<Jack, Meter> next = new HashMap<>();
        boolean moved = readings.size() != shown.size();
        for (Gauges.Reading reading : readings) {
            Jack port = new Jack(reading.module(), reading.port());
            Meter before = shown.get(port);
            double peak = Math.max(Math.max(reading.high(), -reading.low()), before == null ? 0 : FALL * before.peak());
            Meter own =
                    recent.merge(port, new Meter(reading.now(), peak, reading.low(), reading.high()), Meters::widened);
            Meter meter = widened(earlier.getOrDefault(port, own), own);
            next.put(port, meter);
            moved |= before == null
                    || differ(before.now(), meter.now())
                    || differ(before.peak(), peak)
                    || differ(before.low(), meter.low())
                    || differ(before.high(), meter.high());
        }
        if (moved) {
            shown = next;
            listeners.forEach(Runnable::run);
        }
    }

    private static Meter widened(Meter older, Meter newer) {
        return new Meter(
                newer.now(), newer.peak(), Math.min(older.low(), newer.low()), Math.max(older.high(), newer.high()));
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > VISIBLE * Math.max(0.5, Math.abs(one));
    }
}
