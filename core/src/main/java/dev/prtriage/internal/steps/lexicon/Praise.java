package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that thank, praise or give the all-clear. */
public final class Praise {
  public static final Pattern PLEASANTRY =
      Pattern.compile(
          "(?i)(?:lgtm|sgtm|looks?|looking|good|great|nice|fine|awesome|excellent|perfect|amazing|cool|neat|love|thanks?|thx|ty|approved?|approving|ship|shipit|well|done|ok|okay|wow|hi|hey|hello|congrats)");

  public static final Pattern SMALL_TALK =
      Pattern.compile(
          "(?i)(?:to|me|you|it|this|that|the|for|a|lot|so|much|very|really|all|work|job|catch|one|stuff|overall|now|pr|mr|change|changes|contribution|fixing|cleanup|refactor|i|is|and|your|here|1)");

  public static final Pattern RESERVATION =
      Pattern.compile(
          "(?i)\\b(?:looks like|once|after|if|except|unless|though|although|just|only|apart|aside|modulo|pending)\\b");

  public static final Pattern ALL_CLEAR =
      Pattern.compile(
          "(?i)\\bno (?:\\w++ ){0,9}(?:issues|problems|vulnerabilities|findings) (?:were |have been )?(?:found|detected)");

  private Praise() {}
}
