package dev.prtriage.internal.markdown;

import dev.prtriage.internal.text.CodeSpans;
import java.util.List;
import java.util.regex.Pattern;

/** Images that decorate or label a comment, as opposed to screenshots. */
public final class Badges {
  private static final Pattern IMAGE =
      Pattern.compile(
          "<picture>(?:\\s*+<(?:source|img)\\s[^<>]*+>){0,8}+\\s*+</picture>|<img\\s[^<>]*+>|!\\[[^\\[\\]]*+\\]\\([^()\\s]*+\\)");
  private static final Pattern DECORATIVE =
      Pattern.compile("^<picture|\\.svg|shields\\.io|[Bb]adge|/icons?/|height=\"\\d\\d?%?\"");
  private static final Pattern NAME =
      Pattern.compile("(?:alt=\"|!\\[)([^\"\\]]{1,60})|/([\\w-]{1,60})\\.svg");
  private static final Pattern EMPTY_LINK = Pattern.compile("\\[\\]\\([^()\\s]*+\\)");

  private Badges() {}

  /** Returns the alternative texts and file names of the badges, in order. */
  public static List<String> namesIn(String markdown) {
    if (!mayHoldImage(markdown)) {
      return List.of();
    }
    return IMAGE
        .matcher(CodeSpans.mask(markdown))
        .results()
        .filter(image -> DECORATIVE.matcher(image.group()).find())
        .flatMap(image -> NAME.matcher(image.group()).results())
        .map(name -> name.group(name.group(1) != null ? 1 : 2))
        .toList();
  }

  static String remove(String markdown) {
    if (!mayHoldImage(markdown)) {
      return markdown;
    }
    String rest =
        CodeSpans.replace(
            markdown,
            IMAGE,
            image ->
                DECORATIVE.matcher(image.group()).find()
                    ? ""
                    : markdown.substring(image.start(), image.end()));
    return CodeSpans.replace(rest, EMPTY_LINK, link -> "");
  }

  private static boolean mayHoldImage(String markdown) {
    return markdown.contains("<img") || markdown.contains("![") || markdown.contains("<picture");
  }
}
