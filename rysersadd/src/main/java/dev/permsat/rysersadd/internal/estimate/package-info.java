/** Estimates of non-negative permanents with a proved guarantee, by rejection sampling. */
@NullMarked
package dev.permsat.rysersadd.internal.estimate;

import org.jspecify.annotations.NullMarked;
