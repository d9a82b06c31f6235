package dev.prtriage.internal.decide;

import dev.prtriage.model.Finding;
import java.util.List;

/** Findings with their actions, and what went wrong in the caller's validator or policy. */
public record Decided(List<Finding> findings, List<String> warnings) {}
