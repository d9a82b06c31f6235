package dev.prtriage.internal.cues;

/**
 * One entry of a phrase file.
 *
 * @param exception whether it takes the cue away from the phrases inside it
 * @param text as the file spells it
 */
public record Phrase(Cue cue, boolean exception, String text, String file, int line) {}
