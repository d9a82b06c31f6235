package dev.prtriage.forge;

import java.time.Instant;

/**
 * A text that a repository offers as a pull request's description.
 *
 * @param text the Markdown
 * @param since when it got this text
 */
public record PullRequestTemplate(String text, Instant since) {}
