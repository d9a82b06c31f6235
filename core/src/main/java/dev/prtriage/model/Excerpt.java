package dev.prtriage.model;

/**
 * Consecutive lines of a file.
 *
 * @param path the file, from the repository's root
 * @param startLine the number of the first line, from 1
 * @param text the lines, joined by LF
 */
public record Excerpt(String path, int startLine, String text) {}
