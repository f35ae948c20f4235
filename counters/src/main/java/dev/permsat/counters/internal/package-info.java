/** The workings of the counters. Nothing under an {@code internal} package is a supported interface. */
@NullMarked
package dev.permsat.counters.internal;

import org.jspecify.annotations.NullMarked;
