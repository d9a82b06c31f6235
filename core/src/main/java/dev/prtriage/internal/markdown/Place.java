package dev.prtriage.internal.markdown;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file, and perhaps lines, that a text names. */
public record Place(String path, @Nullable Integer startLine, @Nullable Integer endLine) {
  private static final int SEARCHED = 3000;
  private static final String LINES = "(\\d{1,7})(?:C\\d{1,4})?(?: ?[-–] ?[LR]?(\\d{1,7}))?";
  private static final Pattern WHOLE =
      Pattern.compile("([^`:]{1,400}?)(?::L?|#L| ?\\[R?)" + LINES + "\\]?");
  private static final Pattern WITH_LINES =
      Pattern.compile(
          "(?<![\\w./:@%\\[\\]-])([\\w./@+\\[\\]-]{1,300}+)(?::L?|#L|`?,? \\(?(?:at |on )?[Ll]ines? )"
              + LINES);

  /** Every match of the pattern above holds this, which is far quicker to look for. */
  private static final Pattern LINE_NUMBER = Pattern.compile("\\d(?<=(?:[:L]|ines? )\\d)");

  private static final Pattern BLOB_LINK =
      Pattern.compile(
          "/(?:blob|src/(?:commit|branch|tag))/[^/\\s]{1,100}+/([^\\s#?\"'<>]{1,400}+)(?:\\?plain=1)?#L"
              + LINES);
  private static final Pattern DIFF_LINK =
      Pattern.compile("#(diff-\\p{XDigit}{64})(?:[LR]" + LINES + ")?");
  private static final Pattern IN_CODE = Pattern.compile("`([\\w./@+\\[\\]()-]{1,300}+)[`:]");
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "[^/].*/[^/]*\\.[A-Za-z]\\w{0,9}|(?:.*/)?(?:Docker|Make)file|[^/]+\\.(?:java|kt|py|[jt]sx?|go|rs|rb|php|cs|c|h|cpp|swift|md|ya?ml|toml|xml|sh|sql|css|html|vue)");

  /** Reads text that is only a place, such as "a b/c.txt:3-4" or a bare path. */
  public static Place parse(String text) {
    String bare = Inline.plain(Inline.head(text, SEARCHED)).replace("`", "");
    Matcher place = WHOLE.matcher(bare);
    return place.matches() ? of(place.group(1), place) : new Place(bare, null, null);
  }

  /** Finds the first place with lines in prose or in a link, or else the first file in code. */
  public static Optional<Place> find(String markdown) {
    String text = Inline.head(markdown, SEARCHED).replace("\u200b", "");
    Matcher named = WITH_LINES.matcher(LINE_NUMBER.matcher(text).find() ? text : "");
    while (named.find()) {
      String path = named.group(1).startsWith("[") ? named.group(1).substring(1) : named.group(1);
      if (FILE_NAME.matcher(path).matches()) {
        return Optional.of(of(path, named));
      }
    }
    return findLink(text)
        .or(
            () ->
                IN_CODE
                    .matcher(text)
                    .results()
                    .map(code -> code.group(1))
                    .filter(path -> FILE_NAME.matcher(path).matches())
                    .findFirst()
                    .map(path -> new Place(path, null, null)));
  }

  /** Finds the first link to lines. A link into the diff gives "diff-" and the path's SHA-256. */
  public static Optional<Place> findLink(String markdown) {
    Matcher blob = BLOB_LINK.matcher(markdown);
    if (blob.find()) {
      return Optional.of(of(percentDecoded(blob.group(1)), blob));
    }
    Matcher diff = DIFF_LINK.matcher(markdown);
    return diff.find() ? Optional.of(of(diff.group(1), diff)) : Optional.empty();
  }

  private static Place of(String path, Matcher match) {
    if (match.group(2) == null) {
      return new Place(path, null, null);
    }
    return new Place(
        path,
        Integer.valueOf(match.group(2)),
        Integer.valueOf(match.group(match.group(3) != null ? 3 : 2)));
  }

  private static String percentDecoded(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return path;
    }
  }
}
