/**
 * Deciding what to answer, approving it, and the receipt of what was written. Start at {@link
 * dev.prtriage.plan.Plan}.
 */
@NullMarked
@ValueStyle
package dev.prtriage.plan;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
