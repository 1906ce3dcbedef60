package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.api.ModuleType;
import dev.rosin.io.Installation;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.osgi.service.component.annotations.Component;

/** The code in docs/writing-modules.md compiles against the installed kit, passes its own tests, and sounds. */
class GuideTest {
    @Test
    void theGuideWorksAsWritten(@TempDir Path folder) throws Exception {
        String guide = Files.readString(Path.of(System.getProperty("rosin.root"), "docs/writing-modules.md"));
        List<Path> sources = new ArrayList<>();
        for (String code : blocks(guide, "java")) {
            if (code.startsWith("package")) {
                sources.add(
                        Files.writeString(folder.resolve(code.replaceFirst("(?s).*?class (\\w+).*", "$1.java")), code));
            }
        }
        Path kit = Installation.current().kit();
        Craft.javac(
                sources,
                List.of(
                        kit.resolve("rosin-api.jar"),
                        kit.resolve("rosin-testkit.jar"),
                        Craft.home(Component.class),
                        Craft.home(Test.class),
                        Craft.home(AssertionFailedError.class)),
                folder);

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Object tests = create(loader, "PipesTest");
            List<Method> methods = Stream.of(tests.getClass().getDeclaredMethods())
                    .filter(method -> method.isAnnotationPresent(Test.class))
                    .toList();
            assertThat(methods).hasSize(6);
            for (Method method : methods) {
                method.setAccessible(true);
                method.invoke(tests);
            }

            Rig rig = Rig.of(Files.writeString(
                    folder.resolve("pipes.rosin"), blocks(guide, "json").get(0)));
            for (String type : List.of("Flue", "Damper", "Echo")) {
                rig.add("unused-" + type, (ModuleType) create(loader, type));
            }
            Wave heard =
                    rig.play(new Song.Builder().note(0, 1, 69, 100).build(), 1).left();
            assertThat(heard.between(0.55, 0.75).spectrum().near(440).decibels())
                    .isGreaterThan(-30);
        }
    }

    private static Object create(ClassLoader loader, String name) throws ReflectiveOperationException {
        Constructor<?> constructor = loader.loadClass("com.acme.fold." + name).getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private static List<String> blocks(String page, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
