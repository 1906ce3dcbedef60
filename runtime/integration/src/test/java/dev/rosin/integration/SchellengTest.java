package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Maths;
import dev.rosin.song.Song;
import dev.rosin.testkit.Wave;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Maps where the steady bow of {@code parts/bowed-string} plays, by force and position. With {@code -Drosin.draw} it
 * draws the manual's picture.
 */
class SchellengTest {
    private static final int KEY = 57;
    private static final int VELOCITY = 80;
    private static final double SLOT = 0.3;

    /** The factory's position, and its force over speed at this velocity. */
    private static final double POSITION = 0.195;

    private static final double FORCE = 3.15 + 0.5 * VELOCITY / 127;

    /** The grid's steps in an octave, and its extent in steps from the factory's place. */
    private static final int STEPS = 6;

    private static final int NEAREST = -12;
    private static final int FARTHEST = 2;
    private static final int LIGHTEST = -12;
    private static final int HEAVIEST = 16;

    private enum Motion {
        HELMHOLTZ("#2a9d6f"),
        SEVERAL_SLIPS("#b9d3ea"),
        SCRAPE("#e9b99a");

        private final String colour;

        Motion(String colour) {
            this.colour = colour;
        }
    }

    private record Place(int position, int force) {}

    private static final Map<Place, Motion> MAP = new LinkedHashMap<>();

    @BeforeAll
    static void bowEverywhere() throws IOException {
        Song.Builder song = new Song.Builder();
        for (int step = 0; step <= HEAVIEST - LIGHTEST; step++) {
            song.control(step * SLOT, 2, step).note(step * SLOT + 0.005, SLOT - 0.02, KEY, VELOCITY);
            song.control((step + 1) * SLOT - 0.015, Factory.ALL_SOUND_OFF, 0);
        }
        for (int position = NEAREST; position <= FARTHEST; position++) {
            Wave slipping = Factory.patch("parts/bowed-string")
                    .set("hand.depth", 0)
                    .set("notes.oversample", 1)
                    .set("string.position", POSITION * ratio(position))
                    .formula(
                            "arm",
                            (c, in) -> Maths.exp2(c.controller(1, 2)
                                            .timesPlus(127, LIGHTEST)
                                            .over(STEPS))
                                    .minus(1)
                                    .times(FORCE))
                    .cable("arm.out", "weight.value")
                    .add("slips", "vca")
                    .set("slips.gain", Slips.TO_GATE)
                    .cable("bow.slipping", "slips.in")
                    .listen("slips.out")
                    .play(song.build(), (HEAVIEST - LIGHTEST + 1) * SLOT)
                    .left();
            for (int step = 0; step <= HEAVIEST - LIGHTEST; step++) {
                Slips slips =
                        new Slips(slipping.between((step + 0.65) * SLOT, (step + 1) * SLOT - 0.02), Wave.hertz(KEY));
                MAP.put(new Place(position, LIGHTEST + step), motion(slips));
            }
        }
        if (Boolean.getBoolean("rosin.draw")) {
            Files.writeString(Factory.ROOT.resolve("docs/schelleng.svg"), picture());
        }
    }

    private static double ratio(int steps) {
        return Math.pow(2, (double) steps / STEPS);
    }

    private static Motion motion(Slips slips) {
        if (slips.isHelmholtz()) {
            return Motion.HELMHOLTZ;
        }
        return slips.aPeriod() > 1.5 && slips.isPeriodic() ? Motion.SEVERAL_SLIPS : Motion.SCRAPE;
    }

    private static IntSummaryStatistics playableForces(int position) {
        return IntStream.rangeClosed(LIGHTEST, HEAVIEST)
                .filter(force -> MAP.get(new Place(position, force)) == Motion.HELMHOLTZ)
                .summaryStatistics();
    }

    @Test
    void theFactorySettingsLieWellInside() {
        for (int position = -2; position <= 1; position++) {
            for (int force = -3; force <= 2; force++) {
                Place place = new Place(position, force);
                assertThat(MAP.get(place)).as("%s", place).isEqualTo(Motion.HELMHOLTZ);
            }
        }
    }

    @Test
    void tooLightABowSlipsSeveralTimesAndTooHeavyABowScrapes() {
        assertThat(MAP.get(new Place(-STEPS, -STEPS))).isEqualTo(Motion.SEVERAL_SLIPS);
        assertThat(MAP.get(new Place(0, HEAVIEST))).isEqualTo(Motion.SCRAPE);
    }

    /** The most force goes about as 1 over the position, and the least rises faster than that. */
    @Test
    void nearerTheBridgeItTakesMoreForceAndTheRangeNarrows() {
        IntSummaryStatistics usual = playableForces(0);
        IntSummaryStatistics halfway = playableForces(-STEPS);
        assertThat(halfway.getMax() - usual.getMax()).isCloseTo(STEPS, within(2));
        assertThat(halfway.getMin() - usual.getMin()).isGreaterThan(STEPS);
    }

    private static String picture() {
        List<String> svg = new ArrayList<>();
        svg.add("<svg xmlns='http://www.w3.org/2000/svg' width='720' height='490' style='font: 13px sans-serif'>");
        svg.add("<rect width='720' height='490' fill='white'/>");
        MAP.forEach((place, motion) -> svg.add(cell(x(place.position), y(place.force), motion)));
        for (double position : new double[] {0.05, 0.07, 0.1, 0.14, 0.2}) {
            svg.add(text(x(steps(position / POSITION)) - 12, 455, String.valueOf(position)));
        }
        for (double force : new double[] {1, 2, 4, 8, 16}) {
            svg.add(text(36, y(steps(force / FORCE)) + 4, String.valueOf(force)));
        }
        svg.add(text(170, 478, "Position, as a share of the string"));
        svg.add("<g transform='rotate(-90)'>" + text(-280, 18, "Force over speed") + "</g>");
        svg.add("<circle cx='%d' cy='%d' r='5'/><circle cx='532' cy='116' r='5'/>".formatted(x(0), y(0)));
        svg.add(cell(532, 26, Motion.SCRAPE) + text(552, 30, "Scraping, or no tone"));
        svg.add(cell(532, 56, Motion.HELMHOLTZ) + text(552, 60, "One slip a period"));
        svg.add(cell(532, 86, Motion.SEVERAL_SLIPS) + text(552, 90, "Several slips a period"));
        svg.add(text(552, 120, "Its own setting"));
        return String.join("\n", svg) + "\n</svg>\n";
    }

    private static double steps(double ratio) {
        return STEPS * Math.log(ratio) / Math.log(2);
    }

    private static long x(double position) {
        return Math.round(75 + 29 * (position - NEAREST));
    }

    private static long y(double force) {
        return Math.round(23 + 14 * (HEAVIEST - force));
    }

    private static String cell(long x, long y, Motion motion) {
        return "<path d='M%d %dh30v14h-30' fill='%s'/>".formatted(x - 15, y - 7, motion.colour);
    }

    private static String text(long x, long y, String words) {
        return "<text x='%d' y='%d'>%s</text>".formatted(x, y, words);
    }
}
