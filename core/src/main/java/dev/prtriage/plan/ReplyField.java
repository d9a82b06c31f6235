package dev.prtriage.plan;

import dev.prtriage.internal.marker.FixClaim;
import dev.prtriage.internal.text.PlainText;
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

  /**
   * A plan file's "Decision" field, which needs the "Reply" field to become a {@link Decision}.
   *
   * @param commit "" unless the kind is {@code fixed}
   */
  record Verb(Decision.Kind kind, String commit) {
    static Verb parse(String text) {
      String[] words = PlanReader.word(text).replace("fixed in ", "fixed ").split(" ", 2);
      String commit = words.length > 1 ? words[1].replace(" ", "") : "";
      Decision.Kind kind =
          WireNames.find(Decision.Kind.class, words[0])
              .filter(known -> known == Decision.Kind.FIXED || commit.isEmpty())
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "\""
                              + PlainText.oneLine(text, 40)
                              + "\" is an unknown decision. Use one of: "
                              + WireNames.list(Decision.Kind.class)
                              + ". Put any reason in the \"Reply\" line."));
      if (kind == Decision.Kind.FIXED && !Decision.isCommit(commit)) {
        throw new IllegalArgumentException(
            "\"fixed\" needs its commit, in at least 7 hex digits, as in \"fixed 4f2a9c1\".");
      }
      return new Verb(kind, commit);
    }

    Decision decision(String reply) {
      return switch (kind) {
        case LEAVE -> Decision.leave();
        case FIX -> Decision.fix();
        case FIXED -> Decision.fixed(commit, reply);
        case DISMISS -> Decision.dismiss(reply);
        case DEFER -> Decision.defer(reply);
        case REPLY -> Decision.reply(reply);
      };
    }
  }
}
