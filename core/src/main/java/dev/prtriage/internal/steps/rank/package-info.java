/** The last step: puts the findings in order, and applies the caller's filter. */
@NullMarked
package dev.prtriage.internal.steps.rank;

import org.jspecify.annotations.NullMarked;
