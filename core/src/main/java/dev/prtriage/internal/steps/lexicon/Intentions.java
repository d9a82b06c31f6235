package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words with which a comment in code says that its author knows what the code does. */
public final class Intentions {
  /** Marks a comment as one for the next reader to heed. */
  public static final Pattern MARKER =
      Pattern.compile(
          "\\b(?:NOTE|TODO|FIXME|HACK|XXX|SAFETY|SECURITY|NB|WARNING|IMPORTANT|WORKAROUND)\\b|(?i:\\b(?:note|caveat|workaround)(?::| that\\b))");

  /** Says outright that something was chosen, or is put up with. */
  public static final Pattern DELIBERATE =
      Pattern.compile(
          "(?i)\\b(?:intentional(?:ly)?|deliberate(?:ly)?|knowingly|on purpose|by design|trade-?off|acceptable|won'?t ?fix|not a bug|false positive"
              + "|(?:known|accepted) (?:risk|limitation|issue|gap)|risk (?:is )?accepted|we (?:accept|tolerate)|(?:safe|fine|ok|okay|harmless)(?: here)?,? (?:because|since|as))\\b");

  private Intentions() {}
}
