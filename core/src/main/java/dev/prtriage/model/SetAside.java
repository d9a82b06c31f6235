package dev.prtriage.model;

/**
 * A comment or a part of one that holds no finding, or a finding that the client's filter left out.
 *
 * @param source the comment
 * @param reason why: one of the constants here, or a reason of the user's own parser
 */
public record SetAside(Source source, String reason) {
  /**
   * A bot's summary, which only describes the change or repeats its threads.
   *
   * @since 0.2.0
   */
  public static final String SUMMARY = "summary";

  /**
   * A bot's tour of the changed files.
   *
   * @since 0.2.0
   */
  public static final String WALKTHROUGH = "walkthrough";

  /**
   * Thanks, praise or approval that asks for nothing.
   *
   * @since 0.2.0
   */
  public static final String PRAISE = "praise";

  /**
   * The pull request's author explains something, and asks for nothing.
   *
   * @since 0.2.0
   */
  public static final String AUTHORS_NOTE = "author's note";

  /**
   * Its writer says what they have done.
   *
   * @since 0.2.0
   */
  public static final String PROGRESS_REPORT = "progress report";

  /**
   * A report on a deployment, on coverage or the like.
   *
   * @since 0.2.0
   */
  public static final String STATUS_REPORT = "status report";

  /**
   * A bot's account of a CI run.
   *
   * @since 0.2.0
   */
  public static final String CI_REPORT = "CI report";

  /**
   * An analyser's totals.
   *
   * @since 0.2.0
   */
  public static final String QUALITY_GATE = "quality gate";

  /**
   * A command to a bot, such as "/retest".
   *
   * @since 0.2.0
   */
  public static final String BOT_COMMAND = "bot command";

  /**
   * A bot's answer to a command or a question.
   *
   * @since 0.2.0
   */
  public static final String REPLY = "reply";

  /**
   * A bot introduces itself.
   *
   * @since 0.2.0
   */
  public static final String GREETING = "greeting";

  /**
   * A bot advertises its product.
   *
   * @since 0.2.0
   */
  public static final String ADVERTISEMENT = "advertisement";

  /**
   * Nothing in the comment shows on the forge.
   *
   * @since 0.2.0
   */
  public static final String NO_VISIBLE_TEXT = "no visible text";

  /**
   * A bot speaks of itself. A colon and a detail may follow, as in "notice: quota reached".
   *
   * @since 0.2.0
   */
  public static final String NOTICE = "notice";

  /**
   * This library wrote it.
   *
   * @since 0.2.0
   */
  public static final String OWN_COMMENT = "posted by pr-triage";

  /**
   * The client's filter left a finding out. A colon, the finding's id and the cause follow.
   *
   * @since 0.2.0
   */
  public static final String FILTERED = "filtered";

  /**
   * Parts of a comment whose other parts gave findings. A colon follows, and then each part's
   * reason and heading, as in {@code parts: praise "Strengths"; summary "Conclusion"}.
   *
   * @since 0.2.0
   */
  public static final String PARTS = "parts";
}
