package dev.prtriage.model;

/**
 * A comment that holds no finding, or a finding that the client's filter left out.
 *
 * @param source the comment
 * @param reason why, such as "walkthrough"
 */
public record SetAside(Source source, String reason) {}
