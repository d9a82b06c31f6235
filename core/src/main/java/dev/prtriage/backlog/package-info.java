/**
 * Labels and verdicts for a repository's open issues and pull requests: read a {@link
 * dev.prtriage.backlog.BacklogReport}, propose a {@link dev.prtriage.backlog.BacklogPlan}, approve
 * it and apply it. {@link dev.prtriage.backlog.Labeller} and {@link
 * dev.prtriage.backlog.Reproducer} bring in your own judgement.
 */
@NullMarked
@ValueStyle
package dev.prtriage.backlog;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
