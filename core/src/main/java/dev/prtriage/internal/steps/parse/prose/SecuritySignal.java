package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Sentence;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a text says of security, weakest first. Most words mean nothing alone: a secret matters
 * where it is exposed, and outside input where it reaches something dangerous.
 */
public enum SecuritySignal {
  NONE,
  TOPIC,
  DEFECT;

  /** A secret or a sink is often named only in code, as in "`API_KEY` is committed". */
  private static final Pattern SECRET_NAME =
      Pattern.compile(
          "(?i)(?<![a-z])(?:secrets?|passw(?:or)?ds?|credentials?|jwt|(?:api|access|private|signing|ssh)[_-]?key|(?:api|access|auth|refresh|github|bot)[_-]?token)(?![a-z])");

  private static final Pattern SINK_NAME =
      Pattern.compile("(?i)(?<![a-z])(?:eval|exec|shell|pickle)(?![a-z])|innerhtml");

  /** Returns the strongest signal of the sentences. */
  public static SecuritySignal of(List<Sentence> sentences) {
    SecuritySignal strongest = NONE;
    for (int at = 0; at < sentences.size() && strongest != DEFECT; at++) {
      Sentence sentence = sentences.get(at);
      boolean leaked =
          sentence.has(Cue.REVOCATION)
              && (namesSecret(sentence) || (at > 0 && namesSecret(sentences.get(at - 1))));
      SecuritySignal signal = leaked ? DEFECT : of(sentence);
      strongest = signal.compareTo(strongest) > 0 ? signal : strongest;
    }
    return strongest;
  }

  static SecuritySignal of(Sentence sentence) {
    boolean defect =
        sentence.has(Cue.ATTACK)
            || (sentence.has(Cue.EXPOSURE) && namesSecret(sentence))
            || (sentence.has(Cue.OUTSIDE_INPUT)
                && (sentence.has(Cue.SINK) || names(sentence, SINK_NAME)));
    if ((!defect && !sentence.has(Cue.SECURITY_TOPIC)) || sentence.has(Cue.NO_DANGER)) {
      return NONE;
    }
    return defect && !reportsNothing(sentence) ? DEFECT : TOPIC;
  }

  /** As "Good use of `escape` against XSS" and "If this is a real password, …" do. */
  private static boolean reportsNothing(Sentence sentence) {
    return sentence.has(Cue.NO_ATTACK)
        || (sentence.opensWith(Cue.GOODWILL) && !sentence.has(Cue.TURN))
        || (sentence.text().startsWith("If ") && !sentence.has(Cue.ATTACK));
  }

  private static boolean namesSecret(Sentence sentence) {
    return sentence.has(Cue.SECRET) || names(sentence, SECRET_NAME);
  }

  private static boolean names(Sentence sentence, Pattern name) {
    return sentence.tokens().stream()
        .filter(token -> token.kind() == Token.Kind.CODE || token.key().contains("_"))
        .map(sentence::textOf)
        .anyMatch(code -> !code.contains(" ") && name.matcher(code).find());
  }
}
