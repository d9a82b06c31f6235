package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words with which a reviewer says that code is right as it stands. For text in lower case. */
public final class Correctness {
  private static final String RIGHT =
      "(?:correct|right|fine|good|safe|sound|ok|okay|accurate|appropriate|harmless|intended|as (?:expected|intended))";

  /** Calls something correct. What is only wanted, as in "to handle it correctly", is not found. */
  public static final Pattern AFFIRMED =
      WordLists.anyOf(
          "(?:is|are|(?:it|that)'s|looks?|seems?|remains?|(?:seems?|appears?) to be) (?:(?:\\w+ly|all|also|both|indeed|still|now|the|thread-) ?){0,2}"
              + RIGHT
              + "(?! (?:to(?! me)|if|when|unless|for now|practice|idea|after|before|above|below|next)\\b)",
          "(?:is|are) (?:\\w+ed|set|done|kept|built|written) (?:correctly|properly|safely|as (?:expected|intended))|(?:is|are) (?:correctly|properly|safely) \\w+",
          "(?<!not |n't |never |to )(?:correctly|properly|rightly) \\w+s|(?:handles|covers) (?:[\\w-]+ ){1,4}(?:correctly|properly)",
          "(?:works|behaves) (?:correctly|fine|as (?:expected|intended|designed|documented))|(?<=^\\W{0,4})(?:correct(?=[:,.!]| (?:use|usage|as)\\b)|lgtm)",
          "(?:no|not an?) (?:real |actual )?(?:bug|issue|problem|concern)s?(?= here| with| found|\\W*$|[:;,])|nothing (?:is )?(?:wrong|to (?:fix|change))|false positive",
          "no (?:changes?|action|fix) (?:is |are )?(?:needed|required|necessary)|no need to change");

  /** Makes what follows in its sentence a wish, a condition or a doubt. */
  public static final Pattern SUPPOSITION =
      WordLists.anyOf(
          "if|whether|unless|when|until|once|while|whereas|although|though|so that|sure|ensure|assum\\w+|(?:not|\\w+n't) think",
          "verify|confirm|check(?= that| the| this)|(?:other|previous|old|original)s?");

  /** Takes back some of the praise, or goes on to ask for something. */
  public static final Pattern CAVEAT =
      Pattern.compile(
          "\\b(?:but|however|while|whereas|although|though|except|yet|just|only (?:if|when|for)|make sure|ensure|be aware|keep in mind|optional(?:ly)?|(?:may|might) want|(?:we|you) can|would be|worth|fails?|breaks?|otherwise)\\b"
              + "|(?:^|[,;:] )(?:confirm|check)\\b");

  private Correctness() {}
}
