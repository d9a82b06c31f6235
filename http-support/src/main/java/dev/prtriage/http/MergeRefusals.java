package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.util.regex.Pattern;

/** Tells the refusals of a merge that forges also give while they catch up with a change. */
public final class MergeRefusals {
  private static final Pattern MAY_PASS =
      Pattern.compile(
          "(?i)not (?:in )?mergeable|cannot be merged|method not allowed|was modified|try (?:the merge )?again|in progress|(?:is|are) (?:expected|pending|queued)");

  private MergeRefusals() {}

  /** Returns the failure, marked as temporary if the forge's words say that it may pass. */
  public static ForgeException flagged(ForgeException failure) {
    String message = failure.failure().message();
    return failure.code() == ErrorCode.REFUSED && MAY_PASS.matcher(message).find()
        ? ForgeException.refusedForNow(message)
        : failure;
  }
}
