/**
 * Whether a pull request may merge, merging it, and driving it there. Start at {@link
 * dev.prtriage.merge.Readiness}.
 */
@NullMarked
@ValueStyle
package dev.prtriage.merge;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
