package dev.prtriage.internal.reviewers;

import java.util.Locale;

/**
 * What a line of a profile can say. Users' files name these, so none may be renamed or removed.
 * docs/formats.md describes them.
 */
public enum Key {
  VERSION(Form.ONE),
  NAME(Form.ONE),
  SERVICE(Form.FLAG),
  LOGIN(Form.TEXT),
  APP(Form.TEXT),
  HANDLE(Form.TEXT),
  MARKER(Form.TEXT),

  SEVERITY(Form.ONE),
  CRITICAL(Form.TEXT),
  MAJOR(Form.TEXT),
  MEDIUM(Form.TEXT),
  MINOR(Form.TEXT),
  NITPICK(Form.TEXT),
  COSMETIC(Form.TEXT),

  // As in Mark.
  SUMMARY(Form.TEXT),
  DESCRIPTION(Form.TEXT),
  WALKTHROUGH(Form.TEXT),
  REPLY(Form.TEXT),
  PROGRESS_REPORT(Form.TEXT),
  STATUS_REPORT(Form.TEXT),
  CI_REPORT(Form.TEXT),
  QUALITY_GATE(Form.TEXT),
  GREETING(Form.TEXT),
  ADVERTISEMENT(Form.TEXT),
  NOTICE(Form.TEXT),
  IN_DESCRIPTION(Form.TEXT),

  // As in Notice.
  PENDING(Form.TEXT),
  LIMITED(Form.TEXT),
  SKIPPED(Form.TEXT),
  FAILED(Form.TEXT),
  CLEAN(Form.TEXT),
  FINISHED(Form.TEXT),
  TASKS(Form.TEMPLATE),

  COUNT(Form.EXACT_TEMPLATE),
  ELSEWHERE(Form.EXACT_TEMPLATE),
  GATE_FAILED(Form.EXACT_TEMPLATE),
  COMMIT(Form.EXACT_TEMPLATE),
  FOOTER(Form.TEMPLATE),
  FOLD(Form.TEMPLATE),
  HISTORY(Form.TEMPLATE),

  COMMAND(Form.TEMPLATE),
  REQUEST(Form.ONE),
  CHECK(Form.TEXT),
  /** It answers each request. Others say nothing when they find nothing. */
  ALWAYS_ANSWERS(Form.FLAG),
  /** It silently ignores a command that a bot account posts. */
  IGNORES_BOTS(Form.FLAG),
  /** It puts "eyes" on the description at work, and "+1" if it found nothing. */
  REACTS(Form.FLAG),
  /** It learns from a thumb on its comment, given before the reply. */
  WANTS_THUMB(Form.FLAG),
  ACCEPTS(Form.TEXT),
  WITHDRAWS(Form.TEXT),

  // From here on, and SEVERITY too, under [findings].
  WHEN(Form.TEMPLATE),
  UNDER(Form.TEMPLATE),
  EXCEPT(Form.TEMPLATE),
  EACH(Form.ONE),
  ENTRY(Form.ONE),
  COLUMNS(Form.ONE),
  ONLY(Form.TEMPLATE),
  DROP(Form.TEMPLATE),
  DONE(Form.TEMPLATE),
  REPEATS(Form.FLAG),
  PLACED(Form.FLAG);

  /** What a key's value is. All but the first two may be given many times. */
  enum Form {
    ONE,
    FLAG,
    TEXT,
    /** Text with gaps, in any letter case. */
    TEMPLATE,
    EXACT_TEMPLATE
  }

  final Form form;

  Key(Form form) {
    this.form = form;
  }

  boolean belongs(boolean underFindings) {
    return this == SEVERITY || underFindings == compareTo(WHEN) >= 0;
  }

  /** Returns it as it is written in a file. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
