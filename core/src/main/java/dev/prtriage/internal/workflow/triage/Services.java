package dev.prtriage.internal.workflow.triage;

import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.reviewers.Reviewers;

/** What a workflow gets from the client. */
public record Services(
    Host host, Forges forges, Pipeline pipeline, Reviewers reviewers, Trust trust) {}
