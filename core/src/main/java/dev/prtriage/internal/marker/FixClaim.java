package dev.prtriage.internal.marker;

import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.cues.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises a reply that says in which commit a point was fixed. */
public final class FixClaim {
  private static final String ID = "([0-9a-f]{7,64})(?![\\w-])";
  private static final String FIXED_IN = "fixed (?:in|as of) (?:commit )?`?";
  private static final Pattern OPENING = Pattern.compile("(?:already )?" + FIXED_IN + ID);
  private static final Pattern CLAIM =
      Pattern.compile(
          "\\b(?:fixed|addressed|resolved|done|handled|corrected|applied|implemented|updated|changed|removed|added)\\b"
              + ".{0,60}?(?:\\b(?:in|by|with|via|at|of|commits?|see)\\b|[:(])[\\s:*`\\[(]{0,6}+(?:https?://\\S{1,300}?/commits?/)?"
              + ID);

  /** An id, with the words before it that call it a commit. */
  private static final Pattern COMMIT =
      Pattern.compile("(?:(" + FIXED_IN + "|commits?[ /]`?)|(?<![\\w#./-]))" + ID);

  private FixClaim() {}

  /** Returns the commit of a reply that opens with "Fixed in", as ours do, in lower case. */
  public static Optional<String> commitIn(String reply) {
    Matcher claim = OPENING.matcher(reply.toLowerCase(Locale.ROOT));
    return claim.lookingAt() ? Optional.of(claim.group(1)) : Optional.empty();
  }

  /** Returns every commit in which the reply's own words say that work was done. */
  public static List<String> commitsIn(String reply) {
    List<String> commits = new ArrayList<>();
    for (String line : reply.toLowerCase(Locale.ROOT).lines().map(String::strip).toList()) {
      Matcher claim = CLAIM.matcher(line);
      if (!line.startsWith(">") && !line.startsWith("<!--") && claim.find()) {
        COMMIT
            .matcher(line)
            .region(claim.start(), line.length())
            .results()
            .filter(id -> id.end() >= claim.end() && (id.group(1) != null || isCommit(id.group(2))))
            .forEach(id -> commits.add(id.group(2)));
      }
    }
    return commits.stream().distinct().toList();
  }

  /** "Changed the default (1000000)" names a number. */
  private static boolean isCommit(String id) {
    return id.length() > 40 || Tokenizer.split(id).get(0).kind() == Token.Kind.COMMIT;
  }
}
