package dev.rosin.formats.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import dev.rosin.api.Recording;
import dev.rosin.io.Failure;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads the first stream of an Ogg Vorbis file with JOrbis, up to the first page that is damaged. */
final class VorbisReader {
    private static final int HEADERS = 3;

    private final SyncState pages = new SyncState();
    private final StreamState stream = new StreamState();
    private final Page page = new Page();
    private final Packet packet = new Packet();
    private boolean begun;
    private int serial;

    /** The length that the last page states, once that has been read. */
    private long stated = -1;

    private VorbisReader(ByteBuffer file) {
        pages.init();
        int at = pages.buffer(file.limit());
        file.get(0, pages.data, at, file.limit());
        pages.wrote(file.limit());
    }

    static Recording read(ByteBuffer file, Consumer<String> warnings) {
        try {
            return new VorbisReader(file).decode(warnings);
        } catch (Failure e) {
            throw e;
        } catch (RuntimeException e) {
            // The library trusts the tables in a stream's headers.
            throw new Failure("the Ogg Vorbis stream is damaged", e);
        }
    }

    private Recording decode(Consumer<String> warnings) {
        Info info = new Info();
        Comment comment = new Comment();
        info.init();
        comment.init();
        for (int header = 0; header < HEADERS; header++) {
            boolean found = nextPacket();
            if (!found || info.synthesis_headerin(comment, packet) < 0) {
                throw found && header == 0
                        ? AudioFile.unsupported("this Ogg file holds Opus or something else than Vorbis")
                        : new Failure("the Ogg file is damaged or cut short before its first sound");
            }
        }
        DecodedSound sound = new DecodedSound(new Format(info.rate, info.channels));
        DspState decoder = new DspState();
        decoder.synthesis_init(info);
        Block block = new Block(decoder);
        float[][][] samples = new float[1][][];
        int[] starts = new int[info.channels];
        while (nextPacket()) {
            if (block.synthesis(packet) == 0) {
                decoder.synthesis_blockin(block);
            }
            for (int count; (count = decoder.synthesis_pcmout(samples, starts)) > 0; decoder.synthesis_read(count)) {
                sound.add(samples[0], starts, count);
            }
        }
        if (stated < 0) {
            warnings.accept(sound.damage());
        }
        return sound.recording(0, stated < 0 ? sound.frames() : stated, loop(comment));
    }

    private boolean nextPacket() {
        int result;
        while ((result = begun ? stream.packetout(packet) : 0) == 0 && stated < 0 && pages.pageout(page) == 1) {
            if (!begun) {
                serial = page.serialno();
                stream.init(serial);
                begun = true;
            }
            if (page.serialno() == serial && stream.pagein(page) == 0 && page.eos() != 0) {
                stated = Math.max(0, page.granulepos());
            }
        }
        return result == 1;
    }

    /** Games and samplers state a loop in these comments, in frames. */
    private static SamplerMetadata loop(Comment comment) {
        long first = number(comment, "LOOPSTART");
        long length = number(comment, "LOOPLENGTH");
        return new SamplerMetadata(0, first, (length > 0 ? first + length : number(comment, "LOOPEND")) - 1);
    }

    private static long number(Comment comment, String name) {
        return IntStream.range(0, comment.comments)
                .mapToObj(comment::getComment)
                .filter(line -> line.matches("(?i)" + name + "=\\d{1,10}"))
                .mapToLong(line -> Long.parseLong(line.substring(name.length() + 1)))
                .findFirst()
                .orElse(-1);
    }
}
