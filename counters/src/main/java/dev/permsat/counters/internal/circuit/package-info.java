/** Circuits in negation normal form: building, reading, writing, querying and verifying them. */
@NullMarked
package dev.permsat.counters.internal.circuit;

import org.jspecify.annotations.NullMarked;
