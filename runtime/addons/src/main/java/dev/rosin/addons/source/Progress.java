package dev.rosin.addons.source;

/** Follows a download, and may end it. It is called on the thread that asked for the download. */
public interface Progress {
    Progress UNSEEN = (what, done) -> true;

    /**
     * Called many times a second.
     *
     * @param done from 0 to 1
     * @return whether to go on
     */
    boolean goesOn(String what, double done);
}
