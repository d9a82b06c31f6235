package dev.prtriage.plan;

import dev.prtriage.internal.marker.FixClaim;
import dev.prtriage.internal.text.WireNames;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A plan file's "Decision" and "Reply" fields. Someone may change only the decision, so the usual
 * wording of the old one is replaced by that of the new one. A reply that cannot be adapted is an
 * error.
 */
final class ReplyField {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)(?<!\\\\)(\\\\*+)(\\{(?:commit|note)})");
  private static final Pattern DECLINING = Pattern.compile("(?i)(?:not changed|deferred):\\s*+");

  private static final String NEEDS_OWN_REPLY =
      "The decision \"%s\" needs a reply of its own. Write in the \"Reply\" line what the reviewer should read, in place of any wording for a fix.";

  private ReplyField() {}

  /** Only a fix has placeholders. In any other reply they are text, and get a backslash. */
  static String write(PlanEntry entry) {
    return entry.decision().kind() == Decision.Kind.FIX
        ? FreeText.write(entry.reply())
        : writeLiteral(entry.reply());
  }

  static String writeLiteral(String text) {
    return FreeText.write(PLACEHOLDER.matcher(text).replaceAll("\\\\$0"));
  }

  static String readLiteral(String field) {
    return fill(FreeText.read(field), name -> name);
  }

  /** Format 1 does not record the reply that it wrote, so the usual wordings count as its own. */
  static boolean hasUsualWording(String field, String reason) {
    String written = FreeText.read(field);
    return DECLINING.matcher(written).lookingAt()
        || FixClaim.commitIn(written).isPresent()
        || written.toLowerCase(Locale.ROOT).contains(PlanOptions.COMMIT)
        || (!reason.isEmpty() && written.contains(reason));
  }

  /**
   * Returns the reply to post.
   *
   * @param draft stands in for an empty reply
   * @param typed whether a person wrote or changed the reply
   */
  static String read(String field, Verb verb, String draft, boolean typed) {
    String written = FreeText.read(field);
    String orDraft = written.isEmpty() ? FreeText.read(draft) : written;
    return switch (verb.kind()) {
      case LEAVE, RESOLVE, UNRESOLVE -> unsent(written, verb, typed);
      case FIX -> fill(namingCommit(written, verb, typed), name -> name);
      case FIXED ->
          fill(
              namingCommit(written, verb, typed),
              name -> Decision.fixed(verb.commit(), "").worded(name));
      case REPLY -> explaining(orDraft, verb);
      case DISMISS, DEFER -> reworded(orDraft, verb);
    };
  }

  private static String unsent(String written, Verb verb, boolean typed) {
    if (typed && !written.isEmpty()) {
      throw verb.refusal(
          "This reply would not be posted, because the decision is \"%s\". Change the decision to \"reply\", \"dismiss\" or \"defer\", or empty the reply.");
    }
    return "";
  }

  private static String namingCommit(String written, Verb verb, boolean typed) {
    String lowerCase = written.toLowerCase(Locale.ROOT);
    boolean isMade = verb.kind() == Decision.Kind.FIXED;
    if (lowerCase.contains(PlanOptions.COMMIT)
        || (isMade && lowerCase.contains(verb.commit().substring(0, 7)))) {
      return written;
    }
    boolean wasForAnotherDecision = FixClaim.commitIn(written).isPresent() ? !isMade : !typed;
    if (written.isEmpty() || wasForAnotherDecision || DECLINING.matcher(written).lookingAt()) {
      return PlanOptions.defaults().fixedWording();
    }
    throw verb.refusal(
        "The reply for \"%s\" must name its commit. Put {commit} in it, or empty it for the usual wording.");
  }

  private static String reworded(String written, Verb verb) {
    if (FixClaim.commitIn(written).isPresent()) {
      throw verb.refusal(NEEDS_OWN_REPLY);
    }
    String reply = explaining(written, verb);
    Matcher opening = DECLINING.matcher(reply);
    String usual = PlanOptions.defaults().wordingOf(verb.kind());
    return opening.lookingAt()
        ? usual.replace(PlanOptions.NOTE, reply.substring(opening.end())).strip()
        : reply;
  }

  private static String explaining(String written, Verb verb) {
    if (written.isEmpty()) {
      throw verb.refusal(NEEDS_OWN_REPLY);
    }
    return fill(
        written,
        name -> {
          throw verb.refusal(NEEDS_OWN_REPLY);
        });
  }

  /** Replaces each placeholder, and takes a backslash from each that is only text. */
  private static String fill(String written, UnaryOperator<String> value) {
    return PLACEHOLDER
        .matcher(written)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1).isEmpty()
                        ? value.apply(found.group().toLowerCase(Locale.ROOT))
                        : found.group().substring(1)))
        .strip();
  }

  /** Returns the reply without the usual opening, unless that is all there is. */
  private static String reasonIn(String reply) {
    Matcher opening = DECLINING.matcher(reply);
    return opening.lookingAt() && opening.end() < reply.length()
        ? reply.substring(opening.end())
        : reply;
  }

  /**
   * A plan file's "Decision" field, which needs the "Reply" field to become a {@link Decision}.
   *
   * @param commit "" unless the kind is {@code fixed}
   */
  record Verb(Decision.Kind kind, String commit) {
    static Verb parse(String text) {
      String[] words = PlanReader.word(text).replace("fixed in ", "fixed ").split(" ", 2);
      String commit = words.length > 1 ? words[1].replace(" ", "") : "";
      Decision.Kind kind = WireNames.find(Decision.Kind.class, words[0]).orElse(null);
      if (kind == null || (kind != Decision.Kind.FIXED && !commit.isEmpty())) {
        String problem =
            "is an unknown decision. Use one of: %s. Put any reason in the \"Reply\" line.";
        throw PlanSection.refusal(text, problem.formatted(WireNames.list(Decision.Kind.class)));
      }
      if (kind == Decision.Kind.FIXED && !Decision.isCommit(commit)) {
        throw new IllegalArgumentException(
            "\"fixed\" needs its commit, in at least 7 hex digits, as in \"fixed 4f2a9c1\".");
      }
      return new Verb(kind, commit);
    }

    IllegalArgumentException refusal(String sentence) {
      return new IllegalArgumentException(sentence.formatted(kind));
    }

    Decision decision(String reply) {
      return switch (kind) {
        case LEAVE -> Decision.leave();
        case RESOLVE -> Decision.resolve();
        case UNRESOLVE -> Decision.unresolve();
        case FIX -> Decision.fix();
        case FIXED -> Decision.fixed(commit, reply);
        case DISMISS -> Decision.dismiss(reasonIn(reply));
        case DEFER -> Decision.defer(reasonIn(reply));
        case REPLY -> Decision.reply(reply);
      };
    }
  }
}
