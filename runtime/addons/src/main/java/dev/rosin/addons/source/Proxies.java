package dev.rosin.addons.source;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's proxy: that of {@code https_proxy} and its kin, or else the one that Java or the system is set to. */
record Proxies(Map<String, String> environment) {
    private static final Pattern LOCAL = Pattern.compile("(?i)localhost|127(\\.\\d+){3}|\\[::1]");

    HttpURLConnection open(URI address) throws IOException {
        Optional<URI> proxy = named(address);
        if (proxy.isEmpty()) {
            return (HttpURLConnection)
                    (isExempt(address)
                            ? address.toURL().openConnection(Proxy.NO_PROXY)
                            : address.toURL().openConnection());
        }
        URI through = proxy.get();
        boolean socks = through.getScheme().startsWith("socks");
        int port = through.getPort() >= 0 ? through.getPort() : socks ? 1080 : 80;
        HttpURLConnection connection = (HttpURLConnection) address.toURL()
                .openConnection(new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, new InetSocketAddress(through.getHost(), port)));
        if (through.getUserInfo() != null) {
            String[] login = through.getUserInfo().split(":", 2);
            connection.setAuthenticator(new Authenticator() {
                @Override
                protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                    return getRequestorType() == RequestorType.PROXY
                            ? new PasswordAuthentication(login[0], login[login.length - 1].toCharArray())
                            : null;
                }
            });
        }
        return connection;
    }

    private Optional<URI> named(URI address) throws IOException {
        Optional<String> text = variable(address.getScheme() + "_proxy").or(() -> variable("all_proxy"));
        if (text.isEmpty() || isExempt(address)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    new URI(text.get().contains("://") ? text.get() : "http://" + text.get()).parseServerAuthority());
        } catch (URISyntaxException e) {
            throw new IOException("the proxy's address in the environment is not valid", e);
        }
    }

    private boolean isExempt(URI address) {
        String host = address.getHost().toLowerCase(Locale.ROOT);
        return LOCAL.matcher(host).matches()
                || Stream.of(variable("no_proxy")
                                .orElse("")
                                .toLowerCase(Locale.ROOT)
                                .split("[,\\s]+"))
                        .map(name -> name.replaceAll("^\\*?\\.|:\\d+$", ""))
                        .anyMatch(name -> name.equals("*")
                                || host.equals(name)
                                || (!name.isEmpty() && host.endsWith("." + name)));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT))
                .map(spelling -> environment.getOrDefault(spelling, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
