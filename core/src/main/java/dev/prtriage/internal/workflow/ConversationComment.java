package dev.prtriage.internal.workflow;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.function.Supplier;

/** A comment in the caller's own words, which is posted once for its marker. */
public record ConversationComment(Call call, String subject, String text, Marker marker) {
  /**
   * Posts it unless the forge has it, and notes the outcome. Returns false if that failed.
   *
   * @param read gives the pull request as it is now
   */
  public boolean post(PullRequest pull, Supplier<Snapshot> read) {
    PostedComments posted = new PostedComments(call);
    boolean done = call.attempt(subject, Step.COMMENT, () -> post(read.get(), posted));
    posted.confirm(pull);
    return done;
  }

  private Outcome post(Snapshot now, PostedComments posted) {
    PullRequest pull = now.pullRequest();
    Writes.requireOwnWritesVisible(now);
    Write write = Write.of(subject, Step.COMMENT, pull.url());
    if (call.trust().keysIn(now).contains(marker.key())) {
      return write.alreadyDone();
    }
    String body =
        call.bodies().finish(call.bodies().ownWords(text, OutgoingText::own), List.of(marker));
    return posted.comment(pull, write.withText(body), null);
  }
}
