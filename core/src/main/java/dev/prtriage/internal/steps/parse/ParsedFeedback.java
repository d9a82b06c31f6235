package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.SkippedSource;
import java.util.List;

/** All that the comments of one pull request say. */
public record ParsedFeedback(
    List<Finding> findings,
    List<SetAside> setAside,
    List<Reassurance> reassurances,
    List<ReviewerStatus> reviewers,
    List<SkippedSource> skippedSources,
    List<String> warnings,
    Documents documents) {}
