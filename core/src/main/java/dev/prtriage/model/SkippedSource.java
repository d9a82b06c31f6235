package dev.prtriage.model;

/**
 * Something that should have been read and was not.
 *
 * @param source what it is, such as "review threads" or "review 123"
 * @param reason the cause and the remedy
 */
public record SkippedSource(String source, String reason) {}
