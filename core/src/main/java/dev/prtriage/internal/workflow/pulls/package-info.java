/** Views, opens, reviews and edits pull requests, publishes summaries, and surveys reviewers. */
@NullMarked
package dev.prtriage.internal.workflow.pulls;

import org.jspecify.annotations.NullMarked;
