package dev.permsat.core.internal.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;

/** A compressed input, which is refused as soon as it swells beyond reason. Plain files never load this class. */
final class Unpacking extends FilterInputStream {
    private static final int XZ_MEMORY_KB = 128 << 10;

    private final InputStreamStatistics progress;

    private <T extends InputStream & InputStreamStatistics> Unpacking(T unpacked) {
        super(unpacked);
        this.progress = unpacked;
    }

    static InputStream open(InputStream in, char firstByte) throws IOException {
        return switch (firstByte) {
            case 0x1f ->
                new Unpacking(GzipCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .get());
            case 'B' -> new Unpacking(new BZip2CompressorInputStream(in, true));
            default ->
                new Unpacking(XZCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .setMemoryLimitKiB(XZ_MEMORY_KB)
                        .get());
        };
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
