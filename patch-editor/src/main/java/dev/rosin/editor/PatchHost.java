package dev.rosin.editor;

import dev.rosin.live.HostedEngine;
import dev.rosin.patch.PatchFile;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A plug-in instance, as the editor that is open on it sees it. It is called on any thread, and must not wait. */
public interface PatchHost {
    HostedEngine engine();

    /** The folder in which its patch is unpacked. Nothing there is the user's own file. */
    Path folder();

    /** The user has changed the patch or, if {@code another}, has opened one in its place. */
    void edited(Supplier<PatchFile> patch, boolean another);

    /** The editor has let go of the engine. */
    void editorClosed();
}
