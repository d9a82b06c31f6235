package dev.prtriage.internal.reviewers;

import dev.prtriage.model.ReviewerStatus;

/**
 * A phrase with which a bot says how its review went.
 *
 * @param phrase in lower case
 * @param detail the same in our words, such as "quota reached"
 */
public record Notice(String phrase, ReviewerStatus.Kind kind, String detail) {}
