/**
 * What surrounds a review: viewing, listing and opening pull requests, line comments and follow-up
 * issues. Start at {@link dev.prtriage.TriageClient#view}.
 */
@NullMarked
@ValueStyle
package dev.prtriage.pulls;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
