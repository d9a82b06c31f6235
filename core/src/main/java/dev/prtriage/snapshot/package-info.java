/**
 * What was read from a forge, in terms that name no forge: the feedback, and the code that it
 * points at.
 */
@NullMarked
@ValueStyle
package dev.prtriage.snapshot;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
