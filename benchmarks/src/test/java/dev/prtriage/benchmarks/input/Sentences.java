package dev.prtriage.benchmarks.input;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes up review prose and code, with a few frequent words and a long tail of rare ones. */
final class Sentences {
  private static final List<String> GLUE =
      words("the to a is and in of this that it for with when if be not as on or but can will so");
  private static final List<String> NOUNS =
      words(
          """
          value error test path state request user config type field response call cache list key
          token handler client index order session buffer query record event message lock stream
          price account retry limit header schema version timeout queue worker branch cursor batch
          address payload column widget route socket archive invoice locale metric folder coupon
          """);
  private static final List<String> TERMS =
      words(
          """
          returns missing should check null empty consider before fails instead only never default
          validation throws updated behavior existing explicit callers invalid already silently
          unused duplicate logic runtime parsing wrong removed handling because inconsistent case
          concurrent ignored stale safe expected created loop condition fallback documentation
          closed leak race overflow library dependency import coverage performance allocation
          readability rename helper boundary rounding encoding permission migration production
          initialised shadowed truncated overwritten unbounded deprecated blocking mutable sorted
          escaped nested optional negative partial remote shared temporary trailing unreachable
          """);

  private final Random random;

  Sentences(Random random) {
    this.random = random;
  }

  String title() {
    return sentence(5 + random.nextInt(6));
  }

  /** Returns whole sentences of about that many characters. */
  String paragraph(int length) {
    StringBuilder text = new StringBuilder(sentence(12 + random.nextInt(14)));
    while (text.length() < length - 60) {
      text.append(' ').append(sentence(8 + random.nextInt(16)));
    }
    return text.toString();
  }

  String lineOfCode() {
    return switch (random.nextInt(5)) {
      case 0 -> "    if (" + identifier() + " == null) {";
      case 1 -> "    return " + identifier() + "(" + pick(NOUNS) + ");";
      case 2 -> "    }";
      case 3 -> "    var " + pick(NOUNS) + " = " + identifier() + "(" + random.nextInt(99) + ");";
      default -> "    " + identifier() + "." + identifier() + "();";
    };
  }

  String code(String sign, int lines) {
    return Stream.generate(() -> sign + lineOfCode())
        .limit(lines)
        .collect(Collectors.joining("\n"));
  }

  private String sentence(int words) {
    String text = Stream.generate(this::word).limit(words).collect(Collectors.joining(" "));
    return Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
  }

  private String word() {
    int kind = random.nextInt(100);
    if (kind < 8) {
      return "`" + identifier() + "`";
    }
    return pick(kind < 42 ? GLUE : kind < 65 ? NOUNS : TERMS) + (kind % 16 == 0 ? "," : "");
  }

  private String identifier() {
    String second = NOUNS.get(random.nextInt(NOUNS.size()));
    return pick(NOUNS) + Character.toUpperCase(second.charAt(0)) + second.substring(1);
  }

  private String pick(List<String> commonFirst) {
    return commonFirst.get((int) (commonFirst.size() * Math.pow(random.nextDouble(), 1.5)));
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }
}
