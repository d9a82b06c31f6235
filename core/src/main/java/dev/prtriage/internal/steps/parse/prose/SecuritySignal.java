package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.steps.lexicon.Security;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.QuickFind;
import java.util.List;

/** What a sentence says of security, weakest first. */
public enum SecuritySignal {
  NONE,
  TOPIC,
  DEFECT;

  /** Returns the strongest signal of the sentences, which are in lower case. */
  public static SecuritySignal of(List<String> sentences) {
    SecuritySignal strongest = NONE;
    String previous = "";
    for (String sentence : sentences) {
      boolean leaked =
          QuickFind.in(sentence, Security.REVOKE_IT)
              && QuickFind.in((previous + " " + sentence).replace('_', ' '), Security.SECRET);
      SecuritySignal signal = leaked ? DEFECT : of(sentence);
      strongest = signal.compareTo(strongest) > 0 ? signal : strongest;
      previous = sentence;
    }
    return strongest;
  }

  static SecuritySignal of(String sentence) {
    String prose = CodeSpans.without(sentence, "code");
    // A secret or a sink is often named only in code, as in "`API_KEY` is committed".
    String withCode =
        CodeSpans.map(sentence, text -> text, code -> code.contains(" ") ? "code" : code)
            .replace('_', ' ');
    boolean defect =
        QuickFind.in(prose, Security.ATTACK)
            || QuickFind.in(prose, Security.MISSING_PROTECTION)
            || (QuickFind.in(withCode, Security.SECRET) && QuickFind.in(prose, Security.EXPOSURE))
            || (QuickFind.in(prose, Security.OUTSIDE_INPUT)
                && QuickFind.in(withCode, Security.SINK));
    if ((!defect && !QuickFind.in(prose, Security.TOPIC))
        || QuickFind.in(prose, Security.NO_DANGER)) {
      return NONE;
    }
    return defect && !QuickFind.in(prose, Security.NO_CLAIM) ? DEFECT : TOPIC;
  }
}
