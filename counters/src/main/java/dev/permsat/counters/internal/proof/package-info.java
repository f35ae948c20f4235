/**
 * Proofs of counts in the SCPOG format (Bryant, Tan and Heule, SAT 2025), and their checker. The checker searches for
 * nothing and shares no code with the compiler, which knows only {@code Step}.
 */
@NullMarked
package dev.permsat.counters.internal.proof;

import org.jspecify.annotations.NullMarked;
