package dev.prtriage.internal.workflow;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.OutgoingText;
import java.util.List;
import java.util.function.UnaryOperator;

/** Makes the texts of one call ready to post, and has its receipt say what became of them. */
public record CommentBodies(Call call) {
  /** Returns a comment that the library or a model worded: defused, signed and marked. */
  public String compose(String text, List<Marker> markers) {
    return finish(OutgoingText.safe(text), markers);
  }

  /** Adds the signature and the markers to a text that is ready to post. */
  public String finish(String ready, List<Marker> markers) {
    String signature = OutgoingText.safe(call.options().signature());
    return OutgoingText.marked((ready + "\n\n" + signature).strip(), markers);
  }

  /** Returns a text in which nothing acts. */
  public String defused(String text) {
    return told(text, OutgoingText.safe(text));
  }

  /**
   * Returns the caller's own words: as typed if the options say so, and else as {@code usual} makes
   * them.
   */
  public String ownWords(String text, UnaryOperator<String> usual) {
    if (!call.options().verbatim()) {
      return told(text, usual.apply(text));
    }
    String typed = OutgoingText.verbatim(text, call.session().writer().runsSlashCommands());
    if (OutgoingText.wasChanged(text, typed)) {
      call.warn(
          "Your text goes out as typed, except that a zero-width space defuses a quick action or a pr-triage marker in it.");
    } else if (OutgoingText.wasChanged(text, OutgoingText.safe(text))) {
      call.warn("Your text goes out as typed, so a mention or a keyword in it acts.");
    }
    return typed;
  }

  private String told(String text, String posted) {
    if (OutgoingText.wasChanged(text, posted)) {
      call.warn(
          "The text was changed, so that it triggers nothing: a zero-width space defuses a mention, a keyword or a command. Set verbatim in ApplyOptions to post your own words as typed.");
    }
    return posted;
  }
}
