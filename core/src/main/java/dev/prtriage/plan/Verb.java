package dev.prtriage.plan;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.WireNames;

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
