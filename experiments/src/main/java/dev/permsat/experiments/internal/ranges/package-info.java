/** One large permanent as ranges of the Gray code, which can be spread over a cluster and kept in a checkpoint. */
@NullMarked
package dev.permsat.experiments.internal.ranges;

import org.jspecify.annotations.NullMarked;
