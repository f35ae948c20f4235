/** What the methods that draw random matchings have in common. */
@NullMarked
package dev.permsat.rysersadd.internal.sample;

import org.jspecify.annotations.NullMarked;
