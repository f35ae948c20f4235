/** Experiments: a grid of inputs and routes, each run in a process of its own. */
@NullMarked
package dev.permsat.experiments.internal.bench;

import org.jspecify.annotations.NullMarked;
