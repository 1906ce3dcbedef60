package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_H;
import static java.awt.event.KeyEvent.VK_K;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.rosin.addons.AddOn;
import dev.rosin.addons.source.Progress;
import dev.rosin.app.Publisher;
import dev.rosin.app.Rosin;
import java.awt.Component;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComboBox;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Getting add-ons from a source on a real server. */
class LibraryWindowTest extends InAWindow {
    @TempDir
    static Path made;

    private static HttpServer server;
    private static String address;

    @BeforeAll
    static void publish() throws IOException {
        Path site = made.resolve("site");
        try (Rosin author = new Rosin(Installed.rosin(), made.resolve("author"), () -> false, warning -> {});
                Publisher publisher = new Publisher(author, site, warning -> {})) {
            publisher.add(Installed.bundle(made, "1.0.0", "gain", ""), Optional.empty());
            publisher.add(
                    Installed.bundle(made, "1.1.0", "gain", "; } Object out() { return System.out"), Optional.empty());
            publisher.publish(Optional.of("acme"), Optional.empty());
        }
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                Files.copy(site.resolve(exchange.getRequestURI().getPath().substring(1)), exchange.getResponseBody());
            }
        });
        server.start();
        address = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    @AfterAll
    static void stop() {
        server.stop(0);
    }

    @Test
    void aPlaceholderGetsItsModuleFromTheSourceThatThePatchSuggestsAndSounds() throws IOException {
        open(Patches.VOICE
                .replace("\"filter\"", "\"acme.gain\"")
                .replace("\"cutoff\": 2000", "\"gain\": 0.5")
                .replaceFirst("\\{", "{\"sources\": [\"" + address + "\"],"));
        user.click(spot(canvas -> canvas.getIt("tone")));
        user.sees("The patch suggests " + address);
        assertThat(rosin.library().sources().list()).isEmpty();
        user.click("Add a Source…");
        user.click("Add");
        user.sees("uses java.lang.System.out");
        assertThat(addOns.list()).isEmpty();
        user.click("Trust and Install");

        user.sees("Installed com.acme.gain 1.1.0");
        User.eventually(() -> assertThat(landmarks().isPlaceholder("tone")).isFalse());
        takeTheKeyboard();
        user.holding(() -> hears(440), VK_H);
    }

    @Test
    void theWindowPlaysInstallsAndRemovesAndThePaletteOffersWhatIsNotInstalled() throws IOException {
        open(Patches.VOICE);
        rosin.library().sources().add(address, Progress.UNSEEN);
        user.press(User.MENU, VK_SHIFT, VK_K);
        user.sees("By: <html><b>Acme");
        assertThat(User.markup()).isEmpty();
        user.click("Hear");
        user.sees("Playing com.acme.gain");

        JComboBox<?> version = User.find(JComboBox.class, "Version to install");
        User.act(() -> version.setSelectedItem("1.0.0"));
        user.click("Install");
        user.sees("Installed com.acme.gain 1.0.0");
        Component updateAll = User.find("Update All");
        User.eventually(() -> assertThat(updateAll.isEnabled()).isTrue());
        user.click("Update All");
        user.click("Trust and Install");
        user.sees("nothing more to update");
        assertThat(addOns.list()).extracting(AddOn::version).containsExactly("1.1.0");
        user.click("Remove…");
        user.click("Remove It");
        user.sees("Removed com.acme.gain");
        user.click("Close");

        user.click("Search modules");
        user.enter("acme");
        user.click("Trust and Install");
        User.eventually(() ->
                assertThat(patch().modules()).anyMatch(module -> module.source().equals("acme.gain")));
    }
}
