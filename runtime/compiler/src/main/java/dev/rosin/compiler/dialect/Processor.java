package dev.rosin.compiler.dialect;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which instructions pay on this processor. A wrong answer costs speed, and changes no sample. */
final class Processor {
    /**
     * Intel's models from Skylake to Rocket Lake. Their microcode against Gather Data Sampling gives a gather of any
     * width the time of some 35 cycles. A virtual machine may not be told whether it is loaded, so that is assumed.
     */
    private static final Set<String> SLOW_GATHERS =
            Set.of("78", "85", "94", "106", "108", "126", "140", "141", "142", "158", "165", "166", "167");

    private static final Pattern MODEL = Pattern.compile("(?i)family[\\s:]+6\\s+model[\\s:]+(\\d+)");

    /** Even a slow gather of so many lanes is quicker than their loads. */
    private static final int ALWAYS_GATHERED = 16;

    private static final int DESCRIPTION_BYTES = 256;
    private static final String DESCRIPTION = describe();

    private Processor() {}

    /** Whether a gather instruction is the best way to look up so many lanes. */
    static boolean prefersGather(int lanes) {
        return Jvm.canGather() && prefersGather(lanes, DESCRIPTION);
    }

    /** The same for a processor that has one, as Linux or Windows describes it. */
    static boolean prefersGather(int lanes, String description) {
        Matcher model = MODEL.matcher(description);
        return lanes >= ALWAYS_GATHERED || !model.find() || !SLOW_GATHERS.contains(model.group(1));
    }

    private static String describe() {
        try (InputStream linux = Files.newInputStream(Path.of("/proc/cpuinfo"))) {
            return new String(linux.readNBytes(DESCRIPTION_BYTES), StandardCharsets.US_ASCII);
        } catch (IOException anotherSystem) {
            return Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), "");
        }
    }
}
