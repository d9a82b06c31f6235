package dev.prtriage.internal.fake;

/**
 * A write that was carried out.
 *
 * @param kind "reply", "comment", "resolve", "react", "minimize", or one that other routes add
 * @param target the id of the comment, of the thread's first comment, or the pull request's number
 * @param text what was written, or ""
 */
public record FakeWrite(String kind, String target, String text) {}
