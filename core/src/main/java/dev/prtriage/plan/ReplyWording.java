package dev.prtriage.plan;

/** Turns a decision into its reply. */
final class ReplyWording {
  static final String COMMIT = "{commit}";
  static final String NOTE = "{note}";
  private static final int SHORT_COMMIT = 7;

  private ReplyWording() {}

  static String replyFor(Decision decision, PlanOptions options) {
    return switch (decision.kind()) {
      case FIX -> options.fixedWording();
      case FIXED -> fill(options.fixedWording(), decision);
      case DISMISS -> fill(options.dismissWording(), decision);
      case DEFER -> fill(options.deferWording(), decision);
      case REPLY, LEAVE, RESOLVE, UNRESOLVE -> decision.note();
    };
  }

  static String abbreviate(String commit) {
    return commit.substring(0, SHORT_COMMIT);
  }

  static String fill(String wording, Decision decision) {
    String commit = decision.commit();
    String named = commit == null ? wording : wording.replace(COMMIT, abbreviate(commit));
    return named.replace(NOTE, decision.note()).strip();
  }
}
