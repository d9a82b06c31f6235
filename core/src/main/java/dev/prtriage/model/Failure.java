package dev.prtriage.model;

/**
 * Why a call is not {@link Status#OK}.
 *
 * @param code what to branch on
 * @param message the cause and the remedy, for a person
 */
public record Failure(ErrorCode code, String message) {}
