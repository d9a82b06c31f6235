/** The step after parsing: where the conversation about each finding stands. */
@NullMarked
package dev.prtriage.internal.steps.state;

import org.jspecify.annotations.NullMarked;
