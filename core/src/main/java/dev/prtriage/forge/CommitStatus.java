package dev.prtriage.forge;

/**
 * A verdict that is shown on a commit, beside its checks.
 *
 * @param name what tells it from the commit's other statuses; a new one replaces its namesake
 * @param state the verdict
 * @param description one line of at most 140 characters
 * @param url where it links to, or ""
 * @since 0.3.0
 */
public record CommitStatus(String name, State state, String description, String url) {
  /** The name of the status that comes with a published summary. It is no check to wait for. */
  public static final String SUMMARY = "pr-triage/summary";

  /** The verdicts. A forge that has no error stores a failure. */
  public enum State {
    /** It passed. */
    SUCCESS,
    /** It did not pass. */
    FAILURE,
    /** It could not be judged. */
    ERROR
  }
}
