package dev.permsat.core.internal.process;

import java.io.Serializable;

/**
 * What a process and its descendants have used.
 *
 * @param seconds the wall-clock time
 * @param cpuSeconds the processor time, in user and in system mode
 * @param peakBytes the most resident memory that they were seen to hold together, or 0 if they ended too soon
 */
public record Usage(double seconds, double cpuSeconds, long peakBytes) implements Serializable {
    public static final Usage NONE = new Usage(0, 0, 0);
}
