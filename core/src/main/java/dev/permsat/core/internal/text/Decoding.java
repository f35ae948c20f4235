package dev.permsat.core.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/**
 * Turns the bytes of a file into characters, whatever its compression and character set. The detectors of libraries guess
 * a character set from a file's beginning, and a wrong guess could merge two labels, and so change a count.
 */
public final class Decoding {
    /** Enough for the magic number of a tar archive. */
    private static final int HEAD_BYTES = 265;

    private Decoding() {}

    /**
     * Returns a reader that decompresses gzip, xz and bzip2, takes the matrix out of a tar archive, and decodes UTF-16.
     * Any other input is read as Latin-1, which keeps each byte as one character; {@link #refine} later
     * recognises UTF-8 line by line.
     */
    static Reader reader(InputStream raw) throws IOException {
        InputStream in = unpacked(raw);
        return new InputStreamReader(in, charset(head(in)));
    }

    /** Returns the bytes that {@link #reader} decodes. */
    public static InputStream unpacked(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(new FilterInputStream(raw) {
            /** The stream of a file that is a pipe would fail here, by trying to seek. */
            @Override
            public int available() {
                return 0;
            }
        });
        in = DecompressingStream.open(in, head(in));
        byte[] head = head(in).getBytes(ISO_8859_1);
        return TarArchiveInputStream.matches(head, head.length) ? new BufferedInputStream(ArchivedMatrix.open(in)) : in;
    }

    /** Decodes a line that was read as Latin-1 again as UTF-8, or returns it unchanged if it is not valid UTF-8. */
    static String refine(String line) {
        if (!ISO_8859_1.newEncoder().canEncode(line)) {
            return line;
        }
        try {
            return UTF_8.newDecoder().decode(ISO_8859_1.encode(line)).toString();
        } catch (CharacterCodingException notUtf8) {
            return line;
        }
    }

    /** Recognises UTF-16 by its byte-order mark, or by a zero byte in the first character. */
    private static Charset charset(String head) {
        if (head.startsWith("\u00ff\u00fe") || (head.length() > 1 && head.charAt(1) == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return head.startsWith("\u00fe\u00ff") || head.startsWith("\0") ? StandardCharsets.UTF_16BE : ISO_8859_1;
    }

    /** Returns the first bytes as Latin-1 characters, without consuming them. */
    private static String head(InputStream in) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] bytes = in.readNBytes(HEAD_BYTES);
        in.reset();
        return new String(bytes, ISO_8859_1);
    }
}
