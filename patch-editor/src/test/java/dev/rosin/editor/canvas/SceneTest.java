package dev.rosin.editor.canvas;

import java.util.Optional;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.editor.Patches;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Findings;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Project;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Wiring;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.junit.jupiter.api.Test;

class SceneTest {
    @Test
    void cablesPassBehindNoModule() {
        Scene scene = sceneOf(Patches.VOICE.replace(
                "\"cables\": [",
                "\"cables\": [{\"from\": \"notes.frequency\", \"to\": \"tone.cutoff\"},"
                        + " {\"from\": \"amp.out\", \"to\": \"saw.phase\"},"));

        assertThat(scene.cables()).hasSize(7);
        for (CableCurve curve : scene.cables()) {
            assertThat(curve.route().points())
                    .as("%s", curve.cable())
                    .noneMatch(point -> scene.modules().stream()
                            .anyMatch(box -> Scene.grown(box.bounds(), -1).contains(point)));
        }
    }

    @Test
    void cablesFromDifferentOutputsKeepApartAndThoseFromOneShareALane() {
        Router router = new Router(List.of(new Rectangle2D.Double(240, 0, 190, 300)));
        Point2D output = new Point2D.Double(190, 40);

        double first =
                router.route(output, new Point2D.Double(480, 40)).stops().get(1).y();
        double other = router.route(new Point2D.Double(190, 62), new Point2D.Double(480, 62))
                .stops()
                .get(1)
                .y();
        double twin =
                router.route(output, new Point2D.Double(480, 84)).stops().get(1).y();

        assertThat(first).isNegative().isEqualTo(twin);
        assertThat(Math.abs(first - other)).isGreaterThan(8);
    }

    @Test
    void voicesAndTheOneDelayOfALoopAreMarked() {
        Scene scene = sceneOf("""
                {"modules": {"notes": {"type": "scheduler"}, "a": {"type": "vca"}, "b": {"type": "vca"},
                  "mix": {"type": "voice-mix"}, "out": {"type": "output"}},
                 "cables": [{"from": "notes.gate", "to": "a.in"}, {"from": "a.out", "to": "b.in"},
                  {"from": "b.out", "to": "a.in"}, {"from": "b.out", "to": "mix.in"},
                  {"from": "mix.left", "to": "out.left", "amount": 0.5}]}""");

        assertThat(scene.cables()).extracting(CableCurve::perVoice).containsExactly(true, true, true, true, false);
        assertThat(scene.cables().subList(1, 3))
                .extracting(CableCurve::label)
                .containsExactlyInAnyOrder("", CableCurve.DELAY_MARK);
        assertThat(scene.cables().get(4).label()).isEqualTo("×0.5");
    }

    @Test
    void aMissingModuleIsAPlaceholderWithASocketForEachCable() {
        Scene scene = sceneOf(Patches.VOICE.replace("\"type\": \"filter\"", "\"type\": \"acme.gone\""));

        ModuleBox box = scene.module("tone").orElseThrow();
        assertThat(box.face().missing()).isTrue();
        assertThat(box.rows()).extracting(FacePort::name).containsExactlyInAnyOrder("in", "out");
        assertThat(box.marks()).singleElement().asString().contains("acme.gone");
        assertThat(scene.cables()).hasSize(5);
    }

    @Test
    void aTooltipShowsMarkupAsText() {
        Scene scene = sceneOf("{\"modules\": {\"a\": {\"type\": \"<img src=x>\", \"at\": [0, 0]}}}");

        assertThat(Tips.at(scene, Project.EMPTY, new Point2D.Double(50, 10)).orElseThrow())
                .contains("&lt;img src=x&gt;")
                .doesNotContain("<img");
    }

    private static Scene sceneOf(String text) {
        Document document = Patches.document(text);
        Monitor monitor = new Monitor(document);
        PatchFile file = document.project().sound().file();
        Wiring wiring = Wiring.of(file, document.catalog(), List.of());
        monitor.report(Findings.of(file, wiring, Patches.compile(wiring).blueprint()));
        return SceneBuilder.of(document, monitor, module -> Optional.empty());
    }
}
