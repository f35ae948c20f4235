/** Result files as tables and pictures. */
@NullMarked
package dev.permsat.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
