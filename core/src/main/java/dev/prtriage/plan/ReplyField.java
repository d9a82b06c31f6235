package dev.prtriage.plan;

import dev.prtriage.internal.marker.FixClaim;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A plan file's "Reply" field. A person may change the decision above it and nothing else, so the
 * usual wording of one decision gives way to that of another, and what cannot is refused.
 */
final class ReplyField {
  private static final Pattern PLACEHOLDER = Pattern.compile("(?i)(\\\\*+)(\\{(?:commit|note)})");
  private static final Pattern DECLINING = Pattern.compile("(?i)(?:not changed|deferred):\\s*+");

  private ReplyField() {}

  /** Only a fix has placeholders. In any other reply they are text, and get a backslash. */
  static String write(PlanEntry entry) {
    return FreeText.write(
        entry.decision().kind() == Decision.Kind.FIX
            ? entry.reply()
            : PLACEHOLDER.matcher(entry.reply()).replaceAll("\\\\$0"));
  }

  static String read(String field, Verb verb) {
    String written = FreeText.read(field);
    return switch (verb.kind()) {
      case LEAVE -> "";
      case FIX -> fill(namingCommit(written, verb), name -> name);
      case FIXED ->
          fill(
              namingCommit(written, verb),
              name -> ReplyWording.fill(name, Decision.fixed(verb.commit(), "")));
      case REPLY -> explaining(written, verb);
      case DISMISS -> reworded(written, verb, PlanOptions.defaults().dismissWording());
      case DEFER -> reworded(written, verb, PlanOptions.defaults().deferWording());
    };
  }

  private static String namingCommit(String written, Verb verb) {
    String lowerCase = written.toLowerCase(Locale.ROOT);
    if (lowerCase.contains(ReplyWording.COMMIT)
        || (!verb.commit().isEmpty()
            && lowerCase.contains(ReplyWording.abbreviate(verb.commit())))) {
      return written;
    }
    if (written.isEmpty()
        || DECLINING.matcher(written).lookingAt()
        || (verb.kind() == Decision.Kind.FIX && FixClaim.commitIn(written).isPresent())) {
      return PlanOptions.defaults().fixedWording();
    }
    throw new IllegalArgumentException(
        "The reply for \""
            + verb.kind()
            + "\" must name its commit. Put "
            + ReplyWording.COMMIT
            + " in it, or empty it for the usual wording.");
  }

  private static String reworded(String written, Verb verb, String usual) {
    if (FixClaim.commitIn(written).isPresent()) {
      throw needsOwnReply(verb);
    }
    String reply = explaining(written, verb);
    Matcher opening = DECLINING.matcher(reply);
    return opening.lookingAt()
        ? usual.replace(ReplyWording.NOTE, reply.substring(opening.end())).strip()
        : reply;
  }

  private static String explaining(String written, Verb verb) {
    if (written.isEmpty()) {
      throw needsOwnReply(verb);
    }
    return fill(
        written,
        name -> {
          throw needsOwnReply(verb);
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

  private static IllegalArgumentException needsOwnReply(Verb verb) {
    return new IllegalArgumentException(
        "The decision \""
            + verb.kind()
            + "\" needs a reply of its own. Write in the \"Reply\" line what the reviewer should read, in place of any wording for a fix.");
  }
}
