package dev.rosin.modules.scheduler;

import dev.rosin.plan.Smoothing;

/** A value on a straight line to its target, in frames of song time. */
final class Ramp {
    private double from;
    private double target;
    private long start;
    private long end;

    /** Stands at a value from now on. */
    void jump(double value, long now) {
        set(value, value, now, now);
    }

    void set(double first, double last, long now, long then) {
        from = first;
        target = last;
        start = now;
        end = then;
    }

    /** Follows a controller from where it is. */
    void follow(double value, long now, double rate) {
        if (value != target) {
            set(at(now), value, now, Smoothing.end(start, now, rate));
        }
    }

    double at(long time) {
        return isMoving(time) ? from + (target - from) * (time - start) / (end - start) : target;
    }

    boolean isMoving(long time) {
        return time < end;
    }
}
