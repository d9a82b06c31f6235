package dev.prtriage.internal.steps.parse;

import dev.prtriage.model.Source;
import org.jspecify.annotations.Nullable;

/** A reviewer's remark that some code is correct. No finding, but it may contradict one. */
public record Reassurance(
    String reviewer,
    Source source,
    @Nullable String path,
    @Nullable Integer startLine,
    @Nullable Integer endLine,
    String text) {}
