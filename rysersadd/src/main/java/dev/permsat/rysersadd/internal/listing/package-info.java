/** Lists the matchings of a matrix: all of them in lexicographic order, or the heaviest first. */
@NullMarked
package dev.permsat.rysersadd.internal.listing;

import org.jspecify.annotations.NullMarked;
