/** Text in and out, once for all formats: decoding, lines, tokens, limits, and files that appear whole. */
@NullMarked
package dev.permsat.core.internal.text;

import org.jspecify.annotations.NullMarked;
