package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.workflow.triage.Services;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Outcome;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the steps of one application of a plan share. */
record Application(
    Services services, FreshRead reading, ApplyOptions options, Writes writes, Ledger ledger) {
  PullRequest pullRequest() {
    return reading.pullRequest();
  }

  /**
   * Returns the writer of a new session, for its limits and its reads. Writes go through {@link
   * #writes}.
   */
  FeedbackWriter writer() {
    return services.forges().open(pullRequest().ref().repo()).writer();
  }

  /** Returns a comment as it is posted: the parts, the signature and the markers. */
  String body(List<String> parts, List<Marker> markers) {
    return OutgoingText.compose(
        Stream.concat(parts.stream(), Stream.of(options.signature()))
            .map(OutgoingText::safe)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n\n")),
        markers);
  }

  /** Posts a body once, and returns whether what depends on it may follow. */
  boolean post(
      List<String> ids,
      Step step,
      String where,
      String body,
      Marker marker,
      Consumer<FeedbackWriter> send) {
    int limit = writer().maxCommentLength();
    if (body.length() > limit) {
      ledger.note(
          ids,
          step,
          Outcome.Result.FAILED,
          "The text has "
              + body.length()
              + " characters, and the forge takes "
              + limit
              + ". Shorten the reply.");
      return false;
    }
    return ledger.make(
        new Ledger.Write(ids, step, where, body, later -> later.has(marker)),
        () -> {
          writes.once(
              session -> send.accept(session.writer()), Writes.hasMarker(pullRequest(), marker));
          return Outcome.Result.DONE;
        });
  }
}
