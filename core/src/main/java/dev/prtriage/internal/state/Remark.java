package dev.prtriage.internal.state;

import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.model.ReviewerStatus;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a reply's stance from its English words. In doubt it is unclear, which keeps the finding
 * open.
 */
final class Remark {
  private static final Pattern OBJECTION =
      words(
          "still|however|but|although|though|except|yet|disagree|unconvinced|not convinced|reopen\\w*|persists?|incomplete|partial(?:ly)?|partly|unfixed|unresolved|unaddressed"
              + "|remains? (?:open|valid|an? )|(?:issue|problem|concern|bug|risk) (?:remains|stands)|(?:don't|do not|can't|cannot) (?:see|find|agree|think|confirm|verify)"
              + "|(?:not|\\w+n't|never) (?:\\w+ ){0,2}(?:fix|address|resolv|solv|work|correct|right|enough|true|ok)\\w*|please|^no[,.!]? (?!problem|worries|further|more|objection)\\w+|^nope");
  private static final Pattern SETTLED =
      words(
          "fixed|addressed|resolved|(?:addresses|resolves|fixes|solves) (?:it|this|that|the|my)|withdraw(?:n|ing)?|retract(?:ed|ing)?|never ?mind|nvm|my (?:mistake|bad)|i was wrong|i stand corrected|disregard");
  private static final Pattern AGREEMENT =
      words(
          "confirm(?:ed)?|verified|lgtm|looks? (?:good|great|fine|correct|solid)|sounds good|makes (?:\\w+ )?sense|fair (?:enough|point)|good point|you(?:'re| are) (?:\\w+ )?(?:right|correct)|understood|acknowledged|agreed|noted|got it|works (?:now|for me)|all good|for (?:the )?(?:clarif|explain|explan|context)\\w*");
  private static final Pattern THANKS =
      Pattern.compile("\\b(?:thanks?|thx|ok|okay|great|perfect|nice|done)\\b|👍|✅");
  private static final Pattern CONDITION =
      words(
          "not|\\w+n't|never|no longer be|nothing|none|be|get|gets|once|if|until|unless|when|before|only|want|needs?|hardly");
  private static final Pattern DOUBT =
      words(
          "needs?|should|must|missing|missed|bugs?|fail\\w*|breaks?|broken?|crash\\w*|leak\\w*|wrong|also|too|another|other|same|add|instead|rather|prefer|recommend|suggest|consider");
  private static final Pattern OFFER =
      words(
          "(?:would you like|do you want) me|shall i|let me know|feel free|happy to|i can (?:open|create|help)");
  private static final Pattern PRESSURE =
      Pattern.compile(
          "^\\+1|^(?:i )?agree|\\b(?:still|same here|any update|please (?:fix|address)|not (?:fixed|addressed|resolved))\\b");
  private static final Pattern PROMISE =
      words("will(?! not)|\\w+'ll|going to|later|tomorrow|todo|working on|on it|looking into");
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?])\\s++|\\n++");

  private final List<String> sentences;
  private final boolean byBot;
  private final Stance stance;

  Remark(String body, Reviewer speaker) {
    String prose = Prose.of(body).toLowerCase(Locale.ROOT).replace('’', '\'');
    sentences =
        SENTENCE_END
            .splitAsStream(prose)
            .map(String::strip)
            .filter(sentence -> !speaker.isBot() || !OFFER.matcher(sentence).find())
            .toList();
    byBot = speaker.isBot();
    stance = judge(body, speaker);
  }

  Stance stance() {
    return stance;
  }

  /** Whether it needs an answer of its own. A bot's chatter does not. */
  boolean makesPoint() {
    return stance == Stance.OBJECTS || (stance == Stance.UNCLEAR && !byBot);
  }

  /** Whether it sides with the reviewer. */
  boolean presses() {
    return has(PRESSURE);
  }

  /** Whether it speaks of work to come, so that agreeing with it settles nothing. */
  boolean promises() {
    return has(PROMISE);
  }

  private Stance judge(String body, Reviewer speaker) {
    if (speaker.protocol().acceptsFix(body) || speaker.protocol().withdraws(body)) {
      return Stance.SETTLES;
    }
    if (speaker
            .noticeIn(body)
            .filter(notice -> notice.kind() == ReviewerStatus.Kind.DID_NOT_REVIEW)
            .isPresent()
        && !presses()) {
      return Stance.NONE;
    }
    if (has(OBJECTION) || sentences.stream().anyMatch(Remark::asks)) {
      return Stance.OBJECTS;
    }
    boolean doubts =
        sentences.stream()
            .anyMatch(sentence -> DOUBT.matcher(sentence).find() && !states(SETTLED, sentence));
    // A bot retells the problem as it accepts; a person who goes on has more to ask.
    if (doubts && !byBot) {
      return Stance.UNCLEAR;
    }
    if (states(SETTLED)) {
      return Stance.SETTLES;
    }
    return states(AGREEMENT) || (!doubts && isJustThanks()) ? Stance.AGREES : Stance.UNCLEAR;
  }

  private boolean isJustThanks() {
    return byBot
        ? states(THANKS)
        : !sentences.isEmpty()
            && sentences.stream()
                .allMatch(sentence -> sentence.length() <= 40 && states(THANKS, sentence));
  }

  private boolean has(Pattern words) {
    return sentences.stream().anyMatch(sentence -> words.matcher(sentence).find());
  }

  private boolean states(Pattern words) {
    return sentences.stream().anyMatch(sentence -> states(words, sentence));
  }

  /** "This is fixed" states it; "this should be fixed" and "once it is fixed" do not. */
  private static boolean states(Pattern words, String sentence) {
    Matcher found = words.matcher(sentence);
    return found.find() && !CONDITION.matcher(sentence).region(0, found.start()).find();
  }

  private static boolean asks(String sentence) {
    return sentence.endsWith("?") || sentence.contains("？");
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("\\b(?:" + alternatives + ")\\b");
  }
}
