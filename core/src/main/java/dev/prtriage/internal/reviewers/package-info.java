/** Who wrote a comment, and all that is only data about the review bots that we know. */
@NullMarked
package dev.prtriage.internal.reviewers;

import org.jspecify.annotations.NullMarked;
