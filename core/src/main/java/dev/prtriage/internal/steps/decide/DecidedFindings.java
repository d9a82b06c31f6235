package dev.prtriage.internal.steps.decide;

import dev.prtriage.model.Finding;
import java.util.List;

/** Findings with their actions, and what went wrong in the caller's validator or policy. */
public record DecidedFindings(List<Finding> findings, List<String> warnings) {}
