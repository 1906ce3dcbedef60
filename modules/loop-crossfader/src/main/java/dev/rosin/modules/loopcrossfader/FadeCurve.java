package dev.rosin.modules.loopcrossfader;

/** The shape of a fade. */
enum FadeCurve {
    /** Smooth ramps, raised by as much as the sum of two unlike sounds would dip. */
    MATCHED,
    LINEAR,
    SMOOTH,
    EQUAL_POWER;

    /**
     * The gain of a sound that has faded in by a share, from 0 to 1, while another has faded out by as much.
     *
     * @param likeness the correlation of the two
     */
    double gain(double share, double likeness) {
        double smooth = share * share * (3 - 2 * share);
        return switch (this) {
            // Sounds that cancel cannot be mended by gain, so at most 6 dB is made up.
            case MATCHED -> smooth / Math.sqrt(1 - 2 * smooth * (1 - smooth) * Math.min(1.5, 1 - likeness));
            case LINEAR -> share;
            case SMOOTH -> smooth;
            case EQUAL_POWER -> StrictMath.sin(share * Math.PI / 2);
        };
    }
}
