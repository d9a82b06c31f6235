package dev.prtriage.internal.workflow.backlog.classifier;

import static dev.prtriage.internal.workflow.backlog.classifier.ItemType.BUG;
import static dev.prtriage.internal.workflow.backlog.classifier.ItemType.DOCUMENTATION;
import static dev.prtriage.internal.workflow.backlog.classifier.ItemType.FEATURE;
import static dev.prtriage.internal.workflow.backlog.classifier.ItemType.QUESTION;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;

/** General English signs of an item's type. A constant's name is shown as a reason. */
enum TypeCue {
  TITLE_SAYS_BUG(
      BUG, 1.5, Place.TITLE, "\\b(bug|regression|defect)\\b|^(hot|bug)?fix(es|ed)?\\b|🐛"),
  TITLE_NAMES_A_CRASH(
      BUG,
      1.5,
      Place.TITLE,
      "\\b(crash|segfault|segmentation|sigsegv|segv|abort|panic|hangs?\\b|freez|deadlock|leak|overflow|assert|race\\b|corrupt|flak[ey]|intermittent|out.of.bounds|use.after.free|null ?(pointer|ptr|deref)|undefined behavio|infinite|uninitiali)"),
  TITLE_NAMES_A_FAULT(
      BUG,
      1,
      Place.TITLE,
      "\\b(fail|broke|break|incorrect|wrong|invalid|unexpected|inconsisten|mismatch|missing|no longer|throw|stuck|flicker|disappear|overlap|ignored|duplicated|cut off|misalign|(does ?n.?t|do ?n.t|not|isn.t|won.t|stopped) (work|show|updat|render|load|open|respect|appear|compil|build))"),
  TITLE_NAMES_AN_ERROR(
      BUG,
      0.4,
      Place.TITLE,
      "error|exception|\\b(warning|unable|can.?t|can ?not|does ?n.?t|does not|when|after)\\b"),
  FORM_SAYS_BUG(
      BUG,
      1.2,
      Place.OPENING,
      "\\b(type|kind|category)\\W{1,12}(bug|defect)|(?m:^\\W{0,4}((report(ing)? )?a |possible )?bug( report)?\\W{0,4}$)|describe the bug"),
  IT_USED_TO_WORK(
      BUG,
      0.6,
      Place.OWN,
      "\\b(regress|used to work|no longer|bisect|introduced (in|by)|after (upgrading|updating)|(worked|works) (fine )?(in|with|before))|🐛"),
  TEXT_NAMES_A_CRASH(
      BUG,
      0.6,
      Place.OWN,
      "\\b(crash|segfault|segmentation|sigsegv|core dumped|assertion|overflow)|sanitizer"),
  TEXT_GIVES_STEPS(BUG, 0.6, Place.OWN, "\\brepro|(?m:^2\\. )"),
  TEXT_NAMES_A_FAULT(
      BUG,
      0.3,
      Place.OWN,
      "\\b(expected|actual\\b|incorrect|wrong|bug\\b|fails|failure|broken|should not|shouldn.t)"),

  TITLE_SAYS_FEATURE(
      FEATURE,
      1.5,
      Place.TITLE,
      "\\b(feature|enhancement|proposal|rfc|suggestion|idea|feat|fr|wish)\\b|^\\W{0,2}request\\b"),
  TITLE_ASKS_FOR_A_CHANGE(
      FEATURE,
      1.5,
      Place.TITLE,
      "^(\\W{0,3}[\\w./ ()-]{1,25}[\\]:]\\s{0,3})?(add|allow|support|implement|provide|make|enable|expose|introduce|improve|consider|use|remove|create|extend|show|let|offer|adopt|update|upgrade|replace|move|refactor|deprecate|optimi[sz]e|reduce|avoid|drop|explore|please|include|rename|simplify|switch|migrate|integrate|change|increase|speed up|display|accept|split|prefer|warn|disable)(ed|ing)?\\b"),
  TITLE_NAMES_AN_ABILITY(
      FEATURE,
      1,
      Place.TITLE,
      "\\b(support|ability|option|should|new|better|way to|allow\\w{0,3}|add\\w{0,3}|improve\\w{0,5}|configurable|customi[sz]\\w{1,5}|implementation|optimi[sz]ations?)\\b"),
  FORM_SAYS_FEATURE(
      FEATURE,
      1.5,
      Place.OPENING,
      "\\b(type|kind|category)\\W{1,12}(feature|enhancement)|(?m:^\\W{0,4}((request(ing)? )?a |new )?feature( request)?\\W{0,4}$)|describe the (feature|solution)|is your feature request"),
  TEXT_MAKES_A_WISH(
      FEATURE,
      0.9,
      Place.OWN,
      "(\\bwould|\\bwill|\\bmight|.d) be (\\w{1,12} )?(nice|great|useful|helpful|good|cool|better|convenient|awesome|handy|beneficial)|nice to have|\\bi(.?d| would) (like|love)|\\bi wish"),
  TEXT_MAKES_A_PROPOSAL(
      FEATURE,
      0.6,
      Place.OWN,
      "\\b(feature|propos|suggest(ion)?\\b|enhancement|use.cases?|motivation|alternatives|benefit|ideally|ability to)"),
  TEXT_PLANS_A_CHANGE(
      FEATURE,
      0.6,
      Place.OWN,
      "\\b(we (should|could|need|can|want|might)|let.s|should (support|allow|add|have)|please (add|support|consider)|could be|(would|will) (allow|make|help|enable))\\b"),
  TEXT_NAMES_A_LACK(
      FEATURE,
      0.6,
      Place.OWN,
      "\\b(currently|no way to|right now|at the moment|not (yet )?(supported|possible)|only supports?)\\b"),

  TITLE_SAYS_QUESTION(QUESTION, 1.5, Place.TITLE, "\\b(question|help|clarification|doubt)\\b"),
  TITLE_HAS_A_QUESTION_MARK(QUESTION, 0.8, Place.TITLE, "[?？]"),
  TITLE_ASKS(
      QUESTION,
      1,
      Place.TITLE,
      "^\\W{0,3}(how|why|what|where|which|is|are|can|does|do)\\s|\\bhow (to|do|can)\\b"),
  TITLE_IS_PERSONAL(QUESTION, 1, Place.TITLE, "\\b(i|my|me)\\b(?!/)"),
  TITLE_NAMES_SETUP_TROUBLE(
      QUESTION,
      0.6,
      Place.TITLE,
      "\\b(unable|can.?t|can ?not|install\\w{0,5}|problems?|issues?|trouble|not found|no module|undefined reference|no such file)\\b"),
  FORM_SAYS_QUESTION(
      QUESTION,
      2,
      Place.OPENING,
      "\\b(type|kind|category)\\W{1,12}(question|support|help)|(?m:^\\W{0,4}((just |ask )?a |your )?question\\W{0,4}$)"),
  TEXT_ASKS_HOW(
      QUESTION,
      0.6,
      Place.OWN,
      "\\b(how (do|can|should|would|could) (i|we|you)|how to|is there (a|any)|is it possible|can (i|someone|anyone|you)|what (is|does|should)|why (is|does|do))\\b"),
  TEXT_ASKS_FOR_HELP(
      QUESTION,
      0.6,
      Place.OWN,
      "\\b(please help|help me|any (help|ideas?|advice|suggestions?)|thanks?|appreciated?|sorry|(solve|fix|resolve) (this|it))\\b"),
  TEXT_TELLS_OF_OWN_ATTEMPTS(
      QUESTION,
      0.5,
      Place.OWN,
      "\\b(am i|i(.?m| am) (new|trying|using|getting)|i (tried|have tried|don.t (know|understand))|doing wrong|wondering|question|hi|hello|my (code|app|project|program|computer))\\b"),
  TEXT_HAS_A_QUESTION_MARK(QUESTION, 0.5, Place.OWN, "\\?(\\s|$)|？"),

  TITLE_SAYS_DOCUMENTATION(
      DOCUMENTATION,
      2,
      Place.TITLE,
      "\\b(docs?|documentation|readme|typos?|javadoc|docstrings?)\\b"),
  TITLE_LEADS_WITH_DOCUMENTATION(
      DOCUMENTATION, 1.5, Place.TITLE, "^\\W{0,2}doc(s|ument|umentation)?\\b");

  /**
   * Where a cue is sought: in the title, in the first lines with their template, or in the author's
   * own words.
   */
  private enum Place {
    TITLE,
    OPENING,
    OWN
  }

  private final ItemType type;
  private final double weight;
  private final Place place;
  private final Pattern pattern;

  TypeCue(ItemType type, double weight, Place place, String pattern) {
    this.type = type;
    this.weight = weight;
    this.place = place;
    this.pattern = Pattern.compile(pattern);
  }

  ItemType type() {
    return type;
  }

  /** Takes text in lower case. In the author's own words, a repeat counts half as much again. */
  static Map<TypeCue, Double> strengths(String title, String opening, String own) {
    Map<TypeCue, Double> found = new EnumMap<>(TypeCue.class);
    for (TypeCue cue : values()) {
      String text =
          switch (cue.place) {
            case TITLE -> title;
            case OPENING -> opening;
            case OWN -> own;
          };
      long count =
          cue.pattern.matcher(text).results().limit(cue.place == Place.OWN ? 2 : 1).count();
      if (count > 0) {
        found.put(cue, cue.weight * (count + 1) / 2);
      }
    }
    return found;
  }
}
