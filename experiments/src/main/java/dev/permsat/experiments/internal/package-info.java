/** Long computations that resume and can be spread over machines. Nothing here is a supported interface. */
@NullMarked
package dev.permsat.experiments.internal;

import org.jspecify.annotations.NullMarked;
