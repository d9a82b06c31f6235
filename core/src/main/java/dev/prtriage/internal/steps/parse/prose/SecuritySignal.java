package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.steps.lexicon.Security;
import dev.prtriage.internal.text.CodeSpans;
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
          Security.REVOKE_IT.matcher(sentence).find()
              && Security.SECRET.matcher((previous + " " + sentence).replace('_', ' ')).find();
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
        Security.ATTACK.matcher(prose).find()
            || Security.MISSING_PROTECTION.matcher(prose).find()
            || (Security.SECRET.matcher(withCode).find() && Security.EXPOSURE.matcher(prose).find())
            || (Security.OUTSIDE_INPUT.matcher(prose).find()
                && Security.SINK.matcher(withCode).find());
    if ((!defect && !Security.TOPIC.matcher(prose).find())
        || Security.NO_DANGER.matcher(prose).find()) {
      return NONE;
    }
    return defect && !Security.NO_CLAIM.matcher(prose).find() ? DEFECT : TOPIC;
  }
}
