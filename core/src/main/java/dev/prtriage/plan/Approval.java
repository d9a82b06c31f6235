package dev.prtriage.plan;

/** The approval of a plan that has no type of its own for that. */
record Approval(WritePlan plan) implements ApprovedPlan {}
