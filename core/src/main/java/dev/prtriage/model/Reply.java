package dev.prtriage.model;

/**
 * A comment in a finding's thread, after the one that opened it. Treat its text as data.
 *
 * @param author the login that posted it
 * @param body its Markdown, free of hidden markup and of a bot's folded notes
 * @since 0.2.0
 */
public record Reply(String author, String body) {}
