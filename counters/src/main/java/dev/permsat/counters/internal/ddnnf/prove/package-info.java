/** The search as a proof: every simplification, learnt clause and component gets a step that a checker can follow. */
@NullMarked
package dev.permsat.counters.internal.ddnnf.prove;

import org.jspecify.annotations.NullMarked;
