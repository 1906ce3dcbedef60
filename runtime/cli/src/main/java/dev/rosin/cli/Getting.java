package dev.rosin.cli;

import dev.rosin.addons.library.Delivery;
import dev.rosin.addons.library.Library;
import dev.rosin.addons.library.Offer;
import dev.rosin.addons.source.Progress;
import dev.rosin.addons.source.Release;
import dev.rosin.addons.source.Sources;
import java.util.List;

/** Installs from the user's sources, and tells how it goes. */
record Getting(Library library, Terminal terminal, boolean trusted) {
    static final String TRUST_HELP =
            "Also installs bundles from a source that are not sealed, and so have your full rights.";

    /** Fetches the indexes, and warns of each source whose last one has to do. */
    static void refresh(Sources sources, Terminal terminal) {
        sources.refresh(Progress.UNSEEN).forEach(problem -> terminal.warn(problem + ". Its last index is used."));
    }

    /** Returns whether there was anything to install. */
    boolean install(List<Offer> plan) {
        if (plan.isEmpty()) {
            return false;
        }
        try (Delivery delivery = download(plan)) {
            for (Delivery.Installed one : delivery.install(trusted)) {
                Release release = one.offer().newest();
                boolean bundle = release.kind() == Release.Kind.BUNDLE;
                terminal.say("Installed " + one.offer()
                        + (bundle && !release.types().isEmpty()
                                ? ": " + String.join(", ", release.types().keySet())
                                : "")
                        + "."
                        + (bundle
                                ? " It " + one.rights().inWords() + "."
                                : release.kind() == Release.Kind.PACK ? " The patch is in " + one.file() : ""));
            }
        }
        return true;
    }

    private Delivery download(List<Offer> plan) {
        try (ProgressBar bar = new ProgressBar(terminal.err(), ProgressBar.isTerminal())) {
            return library.download(plan, (what, done) -> {
                bar.accept(Math.min(done, 1));
                return true;
            });
        }
    }
}
