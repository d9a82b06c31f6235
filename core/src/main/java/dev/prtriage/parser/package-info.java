/**
 * Teaches the library a reviewer's format: implement {@link dev.prtriage.parser.ReviewerParser}.
 */
@NullMarked
@ValueStyle
package dev.prtriage.parser;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
