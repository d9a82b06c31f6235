package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.PhraseMatch;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reviewer's remark that some code is correct. It is nothing to fix, and may contradict. */
public record Reassurance(
    String reviewer,
    Source source,
    @Nullable String path,
    @Nullable Integer startLine,
    @Nullable Integer endLine,
    String text) {
  /** A longer text has more to say than that all is well. */
  private static final int MAX_LENGTH = 1200;

  /** A title or label, and the sentence after it. */
  private static final int OPENING_SENTENCES = 2;

  /** Returns whether the finding only says that code is correct. It stays open all the same. */
  public static boolean isAllOf(Finding finding, Document text) {
    Severity stated = finding.reviewerSeverity();
    return finding.suggestion() == null
        && (stated == null || !stated.isAtLeast(Severity.MAJOR))
        && isAllOf(text);
  }

  /** Returns whether the text opens by calling something correct, and asks for nothing. */
  public static boolean isAllOf(Document text) {
    return text.length() <= MAX_LENGTH && !text.hasCode() && isAllOf(text.sentences());
  }

  public static boolean isAllOf(List<Sentence> sentences) {
    return sentences.stream().limit(OPENING_SENTENCES).anyMatch(Reassurance::affirms)
        && sentences.stream().noneMatch(Reassurance::objects);
  }

  static String textOf(Finding finding) {
    String title = finding.title().replace(PlainText.ELLIPSIS, "");
    return finding.body().contains(title) ? finding.body() : title + "\n\n" + finding.body();
  }

  private static boolean affirms(Sentence sentence) {
    return sentence.has(Cue.CORRECT) && !sentence.opensWith(Cue.CONDITION);
  }

  /** The reason that follows "is correct:" or "because" may well say "never" or "needs". */
  private static boolean objects(Sentence sentence) {
    return sentence.hasAny(
            Cue.ORDER, Cue.PROPOSAL, Cue.QUESTION, Cue.TURN, Cue.CAVEAT, Cue.VERIFICATION)
        || sentence
            .allMatches()
            .filter(match -> !match.cancelled())
            .map(PhraseMatch::cue)
            .takeWhile(cue -> cue != Cue.CORRECT)
            .anyMatch(cue -> cue == Cue.OBLIGATION || cue == Cue.FAULT)
        || sentence.has(Cue.MALFUNCTION);
  }
}
