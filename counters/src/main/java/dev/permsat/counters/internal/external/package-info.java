/** Model counters that are other programs: finding them, speaking their dialects, and not trusting their answers. */
@NullMarked
package dev.permsat.counters.internal.external;

import org.jspecify.annotations.NullMarked;
