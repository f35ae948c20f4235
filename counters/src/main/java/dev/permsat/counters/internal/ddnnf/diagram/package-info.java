/**
 * Bottom-up compilation into tree decision diagrams (TDDs; Capelli, Choi, Mengel, Muñoz and Van den Broeck, <i>A
 * canonical generalization of OBDD</i>, 2026). A search caches subformulas by their text, while a diagram merges all
 * that mean the same, so each solves formulas that the other cannot. Start at {@link BottomUpCompiler}.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
@NullMarked
package dev.permsat.counters.internal.ddnnf.diagram;

import org.jspecify.annotations.NullMarked;
