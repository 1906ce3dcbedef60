package dev.rosin.modules.body;

import static dev.rosin.modules.body.Mode.minus;
import static dev.rosin.modules.body.Mode.plus;
import static dev.rosin.modules.body.Mode.scattered;

import java.util.List;
import java.util.stream.Stream;

/**
 * The bodies. Each starts with the modes that all instruments of its kind share: the air's, then the plates' bending
 * modes. The upper range follows, with the hill that the bridge raises. docs/bowing.md compares the violin and the
 * cello
 * with recordings; the viola and the double bass are those two at their own sizes.
 */
enum Instrument {
    VIOLIN,
    VIOLA,
    CELLO,
    DOUBLE_BASS,
    GUITAR,
    BOX;

    List<Mode> modes() {
        return switch (this) {
            case VIOLIN ->
                join(
                        List.of(plus(278, 13, -2), minus(405, 16, -6), plus(470, 12, 2), minus(545, 12, 4)),
                        scattered(690, 9000, 20, -1, -5, -8, -3, -5, -6, -7, -7, -6, -7, -9, -10, -12, -14, -17, -20),
                        plus(12_000, 1.5, -27));
            case VIOLA ->
                join(
                        List.of(plus(225, 9, 1), minus(335, 16, -5), plus(385, 12, 3), minus(450, 12, 3)),
                        scattered(570, 7500, 20, -1, -4, -5, -3, -3, -4, -5, -5, -5, -7, -9, -11, -13, -16, -19, -22),
                        plus(10_000, 1.5, -29));
            case CELLO ->
                join(
                        List.of(plus(100, 7, 0), minus(145, 14, -4), plus(180, 11, 3), minus(216, 11, 4)),
                        scattered(275, 7000, 13, -1, -1, -5, -5, -6, -6, -5, -6, 0, 3, 3, 0, -3, -4, -3, -3),
                        plus(10_000, 1.5, -16));
            case DOUBLE_BASS ->
                join(
                        List.of(plus(60, 5, 3), minus(84, 12, -2), plus(104, 9, 4), minus(130, 9, 4)),
                        scattered(170, 4200, 16, 1, 0, -2, -2, -2, -2, -1, 0, 0, -1, -3, -5, -8, -10, -12, -15),
                        plus(6000, 1.5, -23));
            case GUITAR ->
                join(
                        List.of(plus(100, 9, 3), minus(195, 10, 5), plus(250, 14, 0), minus(390, 12, 1)),
                        scattered(500, 7000, 16, -1, -2, -3, -3, -3, -4, -4, -4, -5, -6, -7, -9, -11, -13),
                        plus(10_000, 1.5, -20));
            case BOX -> scattered(70, 9000, 6, 0, 0, 0, 0, 0, 0, 0, -1, -1, -2, -3, -4, -6, -8);
        };
    }

    /**
     * The bowed instruments with half as many modes again. The violin's and the cello's levels are fitted to
     * recordings.
     */
    List<Mode> fineModes() {
        return switch (this) {
            case VIOLIN ->
                join(
                        List.of(plus(282, 13, 1), minus(410, 14, 0), plus(480, 11, 7), minus(550, 11, 9)),
                        scattered(
                                640, 9000, 16, 1, 2, -2, -6, -16, -4, 4, 9, -11, -7, -7, -6, -12, -1, -6, -10, -14, -12,
                                -11, -15, -11, -14, -18, -20, -18, -28),
                        plus(12000, 1.5, -31));
            case VIOLA ->
                join(
                        List.of(plus(225, 9, -1), minus(335, 12, -2), plus(385, 10, 0), minus(450, 10, 0)),
                        scattered(
                                530, 7500, 16, -4, -7, -8, -9, -8, -7, -7, -7, -7, -9, -8, -9, -9, -7, -10, -11, -12,
                                -13, -15, -16, -17, -19, -21, -22, -24, -26),
                        plus(10000, 1.5, -32));
            case CELLO ->
                join(
                        List.of(plus(100, 6, -4), minus(145, 8, 0), plus(180, 7, 1), minus(216, 8, 4)),
                        scattered(
                                262, 7000, 12, -3, -4, -5, -5, -10, -11, -14, -15, -15, -12, -3, -5, -14, -3, 1, 2, -2,
                                -1, 1, 1, -1, -7, -10, -8, 2, -3),
                        plus(10000, 1.5, -11));
            case DOUBLE_BASS ->
                join(
                        List.of(plus(60, 5, 1), minus(84, 8, 0), plus(104, 7, 3), minus(130, 7, 3)),
                        scattered(
                                160, 4200, 12, -1, -2, -2, -4, -4, -4, -4, -4, -4, -3, -2, -2, -1, -2, -2, -3, -4, -5,
                                -7, -8, -10, -11, -12, -14, -15, -17),
                        plus(6000, 1.5, -23));
            case GUITAR, BOX -> modes();
        };
    }

    /** At the very top the modes overlap, so one broad one stands for them all. */
    private static List<Mode> join(List<Mode> signature, List<Mode> upper, Mode top) {
        return Stream.of(signature, upper, List.of(top)).flatMap(List::stream).toList();
    }
}
