package dev.rosin.editor.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.editor.Patches;
import dev.rosin.editor.edit.Exports;
import dev.rosin.editor.files.ProjectFiles;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Findings;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Project;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Wiring;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
    void aCableToAnInputALittleLeftOfItsSourceTurnsAtOnce() {
        Router router = new Router(List.of(
                new Rectangle2D.Double(0, 0, 190, 100),
                new Rectangle2D.Double(150, 200, 190, 100),
                new Rectangle2D.Double(300, 400, 190, 100)));
        assertThat(router.route(new Point2D.Double(190, 40), new Point2D.Double(150, 240))
                        .points())
                .allMatch(point -> point.getX() > 120 && point.getX() < 220);
    }

    @Test
    void everyFactoryPatchAndPartIsClearAndFitsItsBounds() throws IOException {
        try (Stream<Path> files = Files.walk(Patches.FACTORY, 2)) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".rosin")).toList()) {
                Document document = new Document(
                        Patches.TYPES, ProjectFiles.read(file, Patches.TYPES).project());
                Scene scene = SceneBuilder.of(document, new Monitor(document), module -> Optional.empty());
                assertThat(document.patch())
                        .as("no module of %s had to be moved", file)
                        .isEqualTo(Exports.withoutDefaults(PatchFile.read(file).patch(), document.faces()));
                for (CableCurve curve :
                        scene.cables().stream().filter(one -> !one.isNamed()).toList()) {
                    assertThat(curve.route().points())
                            .as("%s in %s", curve.cable(), file)
                            .allMatch(Scene.grown(scene.bounds().orElseThrow(), 22)::contains)
                            .noneMatch(point -> scene.modules().stream()
                                    .anyMatch(
                                            box -> Scene.grown(box.bounds(), -1).contains(point)));
                }
            }
        }
    }

    @Test
    void eachOutputHasAColourOfItsOwnAndANamedCableHasTagsAndNoLine() {
        Scene scene = sceneOf(Patches.VOICE.replace(
                "\"to\": \"tone.in\"", "\"to\": \"tone.in\", \"via\": \"raw\", \"Color\": \"Pink\""));
        assertThat(scene.cables())
                .extracting(CableCurve::color)
                .containsExactly(Theme.NOTES, Theme.EFFECT, Theme.FILTER, Theme.LEVEL, Theme.LEVEL);
        assertThat(scene.tags()).extracting(NameTag::text).containsExactly("raw", "raw");
        assertThat(scene.cableNear(scene.cables().get(1).route().points().get(12), 2))
                .isEmpty();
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
