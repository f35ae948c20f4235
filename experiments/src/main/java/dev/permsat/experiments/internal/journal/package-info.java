/** Files of versioned JSON lines that survive a kill. */
@NullMarked
package dev.permsat.experiments.internal.journal;

import org.jspecify.annotations.NullMarked;
