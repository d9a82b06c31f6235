package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;

/** What the checks of all the files of one pull request share. Safe across threads. */
final class CheckContext {
  final String author;
  final Documents documents;
  final SnapshotIndex comments;
  final SnapshotCode code;
  final Contradictions contradictions;
  final DescriptionQuotes quotes;

  CheckContext(Snapshot snapshot, List<Reassurance> reassurances, Documents documents) {
    this.documents = documents;
    author = snapshot.pullRequest().author();
    comments = new SnapshotIndex(snapshot);
    code = new SnapshotCode(snapshot);
    contradictions =
        new Contradictions(reassurances, snapshot.pullRequest().headSha(), comments, documents);
    quotes = new DescriptionQuotes(snapshot.pullRequest(), code);
  }
}
