package dev.rosin.api;

/**
 * A float that is carried from one sample to the next. In a feedback loop, magnitudes below about 10<sup>-25</sup>
 * become 0 within 16 samples, so a decay never reaches the slow denormal numbers.
 */
public interface State {
    /** What {@link #next} was on the sample before. */
    Signal value();

    /** Sets the value for the next sample, and returns its argument. Call it once. */
    Signal next(Signal value);
}
