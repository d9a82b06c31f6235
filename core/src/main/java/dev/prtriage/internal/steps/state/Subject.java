package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.steps.lexicon.Acceptance;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.internal.text.Words;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a thread has spoken of so far. "The typo is fixed" accepts an answer about a typo, and says
 * nothing about an overflow.
 */
final class Subject {
  private static final Pattern NAMED =
      Pattern.compile(
          "^(?:the|your) ((?:[\\w-]++ ){1,3}?)(?:is|are|was|were|has|have|looks?|seems?|reads?|works?) "
              + "|\\bthank(?:s| you) for (\\w+ing\\b.*+)");

  private final Set<String> terms = new HashSet<>();

  void add(String text) {
    terms.addAll(termsOf(text.toLowerCase(Locale.ROOT)));
  }

  /** Returns whether the clause names what it is content with, and the thread never did. */
  boolean isStrangeTo(String clause) {
    Matcher named = NAMED.matcher(clause);
    if (!named.find()) {
      return false;
    }
    String name = named.group(1) != null ? named.group(1) : named.group(2);
    String telling = Acceptance.ANY_POINT.matcher(name).replaceAll("");
    return !Tokens.of(telling).isEmpty() && termsOf(telling).stream().noneMatch(terms::contains);
  }

  private static Set<String> termsOf(String text) {
    Set<String> found = new HashSet<>();
    Words.cut(text, (term, count) -> found.add(term));
    return found;
  }
}
