package dev.permsat.core.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZUtils;
import org.apache.commons.compress.utils.InputStreamStatistics;

/**
 * Decompresses gzip, bzip2 or xz, and fails once the compression ratio passes the limit in {@link InputLimits}, as a
 * decompression bomb's would.
 */
final class DecompressingStream extends FilterInputStream {
    private static final int XZ_MEMORY_KB = 128 << 10;

    private final InputStreamStatistics progress;

    private DecompressingStream(CompressorInputStream unpacked) {
        super(unpacked);
        this.progress = (InputStreamStatistics) unpacked;
    }

    /**
     * Returns a stream decompressed if it begins with the magic number of a format, and otherwise as it is. The library's
     * factory for all its formats would add a tenth to the time of a short command, and take a label such as BZhang for bzip2.
     */
    static InputStream open(InputStream in, String head) throws IOException {
        byte[] magic = head.getBytes(ISO_8859_1);
        if (GzipCompressorInputStream.matches(magic, magic.length)) {
            return buffered(GzipCompressorInputStream.builder()
                    .setInputStream(in)
                    .setDecompressConcatenated(true)
                    .get());
        }
        if (XZUtils.matches(magic, magic.length)) {
            return buffered(XZCompressorInputStream.builder()
                    .setInputStream(in)
                    .setDecompressConcatenated(true)
                    .setMemoryLimitKiB(XZ_MEMORY_KB)
                    .get());
        }
        return head.matches("(?s)BZh[1-9][1\u0017].*") ? buffered(new BZip2CompressorInputStream(in, true)) : in;
    }

    private static InputStream buffered(CompressorInputStream unpacked) {
        return new BufferedInputStream(new DecompressingStream(unpacked));
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        long size = progress.getUncompressedCount();
        if (size > InputLimits.FREELY_UNPACKED_BYTES
                && size > InputLimits.COMPRESSION_RATIO * progress.getCompressedCount()) {
            throw new IOException("it unpacks to more than the limit of " + InputLimits.COMPRESSION_RATIO
                    + " times its size; unpack it yourself if that is right");
        }
        return super.read(buffer, offset, length);
    }
}
