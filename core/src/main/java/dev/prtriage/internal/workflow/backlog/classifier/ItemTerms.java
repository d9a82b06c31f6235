package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.forge.Issue;
import dev.prtriage.internal.text.PlainText;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An item as hashed terms. Each view of it has a fixed share of the vector, so a long log cannot
 * drown the title.
 */
final class ItemTerms {
  private static final int LONGEST_STEM = 6;
  private static final double CUE_SHARE = 0.06;
  private static final List<Pattern> IN_TITLE =
      compile("`", "^\\p{Ll}", "^\\S{1,40}:", "\\P{ASCII}");
  private static final List<Pattern> IN_PROSE =
      compile(
          "!\\[|<img",
          "#\\d\\d|/(?:pull|issues)/\\d",
          "/blob/",
          "(?<!`)`(?!`)",
          "(?m)^2\\.",
          "(?m)^#",
          "(?<!\\S)@\\w",
          "\\bi\\b");
  private static final Pattern FIRST_PERSON = Pattern.compile("\\b(?:i|my)\\b");

  /** A group of features. Where it uses IDF, a rare term counts for more. */
  private enum View {
    TITLE_WORDS(0.5, true),
    TITLE_LETTERS(0.25, true),
    PROSE(0.5, true),
    OPENING(0.25, true),
    OWN_PHRASES(0.5, true),
    OWN_WORDS(0.5, true),
    OWN_LETTERS(0.25, true),
    CODE(0.5, true),
    LINES(1, false),
    SHAPE(0.5, false),
    CUES(0, false);

    private final double share;
    private final boolean usesIdf;

    View(double share, boolean usesIdf) {
      this.share = share;
      this.usesIdf = usesIdf;
    }
  }

  private record Term(View view, double strength) {}

  private final Map<Integer, Term> terms = new LinkedHashMap<>();

  private ItemTerms() {}

  static ItemTerms of(ItemText item) {
    ItemTerms terms = new ItemTerms();
    String title = item.issue().title();
    String prose = String.join("\n", item.lines());
    List<String> titleWords = stems(title, 60);
    terms.add(View.TITLE_WORDS, withPairs(titleWords));
    terms.add(
        View.TITLE_LETTERS, letters(PlainText.shorten(title, 300).toLowerCase(Locale.ROOT), 3, 5));
    terms.add(View.PROSE, withPairs(stems(prose, 600)));
    terms.add(View.OPENING, withPairs(stems(prose, 25)));
    terms.add(
        View.OWN_PHRASES, Stream.concat(withPairs(stems(item.own(), 80)), withPairs(titleWords)));
    terms.add(
        View.OWN_WORDS,
        Stream.of(stems(item.own(), 300), titleWords, titleWords).flatMap(List::stream));
    terms.add(View.OWN_LETTERS, letters(String.join(" ", ItemText.tokens(item.own(), 60)), 4, 4));
    terms.add(View.CODE, ItemText.tokens(String.join("\n", item.body().code()), 500).stream());
    terms.add(
        View.LINES,
        Stream.concat(
            withPairs(item.lines().stream().map(ItemText::gist).toList()),
            item.body().hidden().stream().limit(50).map(comment -> "<" + ItemText.gist(comment))));
    terms.add(View.SHAPE, style(item));
    item.cues()
        .forEach(
            (cue, strength) ->
                terms.terms.put(id(View.CUES, cue.name()), new Term(View.CUES, strength)));
    return terms;
  }

  int[] ids() {
    return terms.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the vector, in the order of {@link #ids()}. Cues keep their own strength. */
  double[] weigh(IntToDoubleFunction idf) {
    double[] vector = new double[terms.size()];
    Map<View, Double> squares = new EnumMap<>(View.class);
    int at = 0;
    for (Map.Entry<Integer, Term> entry : terms.entrySet()) {
      Term term = entry.getValue();
      double weight =
          term.strength() * (term.view().usesIdf ? idf.applyAsDouble(entry.getKey()) : 1);
      squares.merge(term.view(), weight * weight, Double::sum);
      vector[at++] = weight;
    }
    at = 0;
    for (Term term : terms.values()) {
      vector[at++] *=
          Math.sqrt(
              term.view() == View.CUES
                  ? CUE_SHARE
                  : term.view().share / squares.getOrDefault(term.view(), 1.0));
    }
    return vector;
  }

  private void add(View view, Stream<String> texts) {
    Map<Integer, Integer> counts = new LinkedHashMap<>();
    texts.forEach(text -> counts.merge(id(view, text), 1, Integer::sum));
    counts.forEach(
        (id, count) ->
            terms.putIfAbsent(id, new Term(view, count == 1 ? 1 : 1 + StrictMath.log(count))));
  }

  /** FNV-1a, because short strings collide under {@link String#hashCode}. */
  private static int id(View view, String text) {
    int hash = (0x811C9DC5 ^ view.name().hashCode()) * 0x01000193;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x01000193;
    }
    return hash;
  }

  private static List<String> stems(String text, int limit) {
    return ItemText.tokens(text, limit).stream()
        .map(word -> word.substring(0, Math.min(word.length(), LONGEST_STEM)))
        .toList();
  }

  private static Stream<String> withPairs(List<String> words) {
    return Stream.concat(
        words.stream(),
        IntStream.range(0, words.size())
            .mapToObj(i -> (i == 0 ? "" : words.get(i - 1)) + "|" + words.get(i)));
  }

  private static Stream<String> letters(String text, int shortest, int longest) {
    String padded = " " + text.substring(0, Math.min(text.length(), 600)) + " ";
    return IntStream.rangeClosed(shortest, longest)
        .boxed()
        .flatMap(
            length ->
                IntStream.rangeClosed(0, padded.length() - length)
                    .mapToObj(at -> padded.substring(at, at + length)));
  }

  /** How an item is written, whatever it says: maintainers, newcomers and forms differ in it. */
  private static Stream<String> style(ItemText item) {
    Issue issue = item.issue();
    return Stream.of(
            Stream.of(
                issue.key().kind() + " by " + issue.author().kind(),
                "length " + Integer.highestOneBit(issue.body().length()),
                "own length " + Integer.highestOneBit(item.own().length()),
                "title words " + ItemText.tokens(issue.title(), 12).size() / 2,
                "code blocks " + Math.min(2, item.body().code().size()),
                "hidden text " + item.body().hidden().isEmpty(),
                "first person " + FIRST_PERSON.matcher(item.own()).results().limit(6).count() / 2),
            marks(IN_TITLE, issue.title()),
            marks(IN_PROSE, item.body().prose()))
        .flatMap(marks -> marks);
  }

  private static Stream<String> marks(List<Pattern> patterns, String text) {
    return patterns.stream().map(pattern -> pattern.pattern() + pattern.matcher(text).find());
  }

  private static List<Pattern> compile(String... patterns) {
    return Stream.of(patterns).map(Pattern::compile).toList();
  }
}
