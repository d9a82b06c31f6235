package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.marker.FindingMatcher;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.ParsedFeedback;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Sets each finding's state, recorded answer and fingerprint from what was said after it. */
public final class States {
  private final Reviewers reviewers;
  private final Trust trust;
  private final boolean wordsClose;

  /** Takes whether an acceptance closes a thread that the forge does not show as resolved. */
  public States(Reviewers reviewers, Trust trust, boolean wordsClose) {
    this.wordsClose = wordsClose;
    this.reviewers = reviewers;
    this.trust = trust;
  }

  /** Returns the commits that commands name as fixes. They count only if the snapshot has them. */
  public List<String> commitsToLookUp(Snapshot snapshot) {
    return new Commands(snapshot, trust, reviewers).commits();
  }

  /**
   * Parses all but our own comments, and gives each finding its state.
   *
   * @param merge marks the duplicates, which a command answers too
   */
  public ParsedFeedback read(
      Snapshot snapshot,
      Function<Snapshot, ParsedFeedback> parser,
      UnaryOperator<List<Finding>> merge) {
    Commands commands = new Commands(snapshot, trust, reviewers);
    OwnComments own = new OwnComments(snapshot, trust, commands);
    ParsedFeedback parsed = parser.apply(own.rest());
    List<Exchanges> parts = new ArrayList<>();
    parts.add(new Exchanges(snapshot, parsed, reviewers, trust, commands));
    List<SetAside> setAside = new ArrayList<>(parsed.setAside());
    setAside.addAll(own.setAside());
    Set<SkippedSource> skipped = new LinkedHashSet<>(parsed.skippedSources());
    Set<String> warnings = new LinkedHashSet<>(parsed.warnings());
    warnings.addAll(unreadReplies(snapshot, parsed.documents()));

    Snapshot raised =
        new LatePoints(snapshot, reviewers, trust, parsed.documents(), commands)
            .outside(threadsOf(parsed.findings()));
    if (!raised.threads().isEmpty()) {
      ParsedFeedback late = parser.apply(raised);
      skipped.addAll(late.skippedSources());
      warnings.addAll(late.warnings());
      Set<String> threads = threadsOf(late.findings());
      setAside.removeIf(
          aside ->
              aside.source().kind() == Source.Kind.THREAD
                  && threads.contains(aside.source().commentId()));
      parts.add(new Exchanges(raised, late, reviewers, trust, commands));
    }
    List<Finding> findings = findingsOf(parts);
    if (!commands.isEmpty()) {
      // A late point has its own time, which replaces that of its thread.
      Snapshot timed = snapshot.toBuilder().addAllThreads(raised.threads()).build();
      commands.match(merge.apply(findings), new FindingMatcher(findings, timed));
      warnings.addAll(commands.warnings());
      findings = findingsOf(parts);
    }
    return new ParsedFeedback(
        findings,
        setAside,
        parsed.reassurances(),
        parsed.reviewers(),
        List.copyOf(skipped),
        List.copyOf(warnings),
        parsed.documents());
  }

  private static List<String> unreadReplies(Snapshot snapshot, Documents documents) {
    return snapshot.threads().stream()
        .flatMap(thread -> thread.replies().stream())
        .filter(
            reply -> reply.body().length() > Document.LONGEST && documents.of(reply.body()).isCut())
        .map(
            reply ->
                "Reply "
                    + reply.id()
                    + " is too long to read to its end, so it counts as an objection.")
        .toList();
  }

  private static Set<String> threadsOf(List<Finding> findings) {
    return findings.stream()
        .map(Finding::source)
        .filter(source -> source.kind() == Source.Kind.THREAD)
        .map(Source::commentId)
        .collect(Collectors.toSet());
  }

  private List<Finding> findingsOf(List<Exchanges> parts) {
    return parts.stream().flatMap(part -> part.findings(wordsClose).stream()).toList();
  }
}
