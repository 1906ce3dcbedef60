package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.api.Option;
import dev.rosin.api.Recording;
import dev.rosin.testkit.ClassPathTypes;
import dev.rosin.testkit.Conformance;
import dev.rosin.testkit.Rig;
import dev.rosin.wiring.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Runs the one conformance test over every built-in module, and over each value of each of its choices. */
@Tag("slow")
class ConformanceTest {
    private static final Recording TONE = tone();

    @TestFactory
    Stream<DynamicTest> everyModuleConforms() {
        return types().map(listing -> DynamicTest.dynamicTest(
                listing.declaration().type(), new Conformance(listing.type(), rig -> supply(listing, rig))::checkAll));
    }

    @TestFactory
    Stream<DynamicTest> everyChoiceConforms() {
        return types().flatMap(ConformanceTest::choices);
    }

    private static Stream<Catalog.Listing> types() {
        assertThat(ClassPathTypes.listings()).hasSizeGreaterThanOrEqualTo(80);
        String only = System.getProperty("rosin.types", ".*");
        return ClassPathTypes.listings().stream()
                .filter(listing -> listing.declaration().type().matches(only));
    }

    private static Stream<DynamicTest> choices(Catalog.Listing listing) {
        String name = listing.declaration().type();
        List<DynamicTest> checks = new ArrayList<>();

        for (Option<?> option : listing.declaration().ports(Option.class)) {
            option.choices().forEach((choice, value) -> {
                if (!value.equals(option.initial())) {
                    Conformance chosen = new Conformance(
                            listing.type(), rig -> supply(listing, rig.set("it." + option.name(), choice)));
                    checks.add(DynamicTest.dynamicTest(name + " " + choice, () -> {
                        chosen.enginesAgree();
                        chosen.extremesStayFinite();
                        chosen.ratesSoundAlike();
                        chosen.everyNoteEnds();
                    }));
                }
            });
        }
        return checks.stream();
    }

    /** A module that plays a recording gets one, and a looper a loop that fits in every voice. */
    private static void supply(Catalog.Listing listing, Rig rig) {
        String type = listing.declaration().type();
        if (type.equals("multisample")) {
            rig.set("it.file", Reader.SFZ.seeds().resolve("plain.sfz")).recordings(file -> TONE);
        } else if (type.equals("lookup")) {
            rig.set("it.file", Reader.TABLE.seeds().resolve("tabs.tsv")).set("it.columns", "level");
        } else if (type.equals("looper")) {
            rig.set("it.longest", 0.3);
        } else if (!type.equals("wavetable")
                && listing.declaration().port("file").isPresent()) {
            rig.set("it.file", "tone.wav").recordings(file -> TONE);
        }
    }

    private static Recording tone() {
        float[] samples = new float[44_100];
        for (int i = 0; i < samples.length; i++) {
            double angle = 2 * Math.PI * 196 * i / 44_100;
            samples[i] = (float) (Math.min(1, i / 2000.0) * (0.4 * Math.sin(angle) + 0.2 * Math.sin(3 * angle)));
        }
        return new Recording(44_100, new float[][] {samples}, OptionalDouble.empty(), Optional.empty());
    }
}
