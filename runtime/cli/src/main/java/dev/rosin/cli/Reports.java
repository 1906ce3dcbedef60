package dev.rosin.cli;

import dev.rosin.engine.process.RenderReport;
import dev.rosin.patch.Value;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Tells how a render went, to a person or to a script. */
final class Reports {
    private Reports() {}

    /** The fields of {@code --json}, to which a command may add. */
    static Map<String, Value> fields(RenderReport report) {
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("notes", Value.of((double) report.notes()));
        fields.put("stolen", Value.of((double) report.stolen()));
        fields.put("seconds", Value.of(report.seconds()));
        fields.put("peak", Value.of(Double.parseDouble(Float.toString(report.peak()))));
        fields.put("engine", new Value.Text(report.engine().toString()));
        fields.put("lanes", Value.of(report.lanes()));
        return fields;
    }

    static String inWords(RenderReport report) {
        return String.format(
                Locale.ROOT,
                "%.1f s, %s%s, %s, on the %s engine%s",
                report.seconds(),
                Terminal.count(report.notes(), "note"),
                report.stolen() > 0 ? " (" + report.stolen() + " stolen)" : "",
                report.peak() > 0
                        ? String.format(Locale.ROOT, "peak %.1f dB", 20 * Math.log10(report.peak()))
                        : "silent",
                report.engine(),
                report.lanes() > 1 ? " with " + report.lanes() + " lanes" : "");
    }
}
