/** The second stage: how to branch. It affects only speed. */
@NullMarked
package dev.permsat.counters.internal.ddnnf.plan;

import org.jspecify.annotations.NullMarked;
