package dev.prtriage.internal.triage;

/** What a workflow gets from the client. */
public record Services(Host host, Forges forges, Pipeline pipeline) {}
