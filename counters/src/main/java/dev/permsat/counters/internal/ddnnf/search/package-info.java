/** The third stage: deciding, splitting and caching, for a count or a circuit. */
@NullMarked
package dev.permsat.counters.internal.ddnnf.search;

import org.jspecify.annotations.NullMarked;
