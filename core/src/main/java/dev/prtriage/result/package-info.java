/** The result of a run, and its views for agents, people and CI. */
@NullMarked
@ValueStyle
package dev.prtriage.result;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
