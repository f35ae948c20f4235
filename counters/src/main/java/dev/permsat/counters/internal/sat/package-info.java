/** What permsat asks of Sat4j. */
@NullMarked
package dev.permsat.counters.internal.sat;

import org.jspecify.annotations.NullMarked;
