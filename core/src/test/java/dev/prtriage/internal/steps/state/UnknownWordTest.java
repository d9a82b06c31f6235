package dev.prtriage.internal.steps.state;

import static dev.prtriage.testing.Snapshots.AUTHOR;
import static dev.prtriage.testing.Snapshots.reply;
import static dev.prtriage.testing.Snapshots.snapshot;
import static dev.prtriage.testing.Snapshots.thread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sentences are drawn from the phrase files, so every new harmless phrase is tried as well. */
class UnknownWordTest {
  private static final TriageClient CLIENT = Snapshots.client().build();
  private static final Set<String> HARMLESS =
      Set.of(
          "PRAISE",
          "THANKS",
          "ALL_CLEAR",
          "TRIAL",
          "ACCEPTS",
          "CONFIRMS",
          "WITHDRAWS",
          "WORK_DONE");
  private static final List<String> UNKNOWN =
      List.of("plaintiff", "Zwiebel", "пароль", "鍵", "암호", "κλειδί", "`token`");
  private static final Pattern INNERMOST = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]|\\$[A-Z_]+");
  private static final Map<String, String> PLACEHOLDERS =
      Map.of(
          "<commit>", "4f2a9c1",
          "<link>", "https://example.com/a",
          "<number>", "2",
          "<mention>", "@" + AUTHOR,
          "<code>", "`sum`");

  /** The places in which harmless words leave the pull request clean. */
  private static final List<Function<String, Snapshot.Builder>> PLACES =
      List.of(
          text -> snapshot().addConversation(Snapshots.conversation(1, "alice", text)),
          text -> snapshot().addConversation(Snapshots.conversation(1, AUTHOR, text)),
          text -> snapshot().addReviews(Snapshots.review(1, "alice", text)),
          text -> snapshot().addThreads(thread(1, "alice", text)),
          text ->
              snapshot()
                  .addThreads(
                      thread(
                          1,
                          "alice",
                          "The total overflows for large carts.",
                          reply(2, AUTHOR, "Done."),
                          reply(3, "alice", text))));

  private final Random random = new Random(25);
  private final Map<String, String> classes = new HashMap<>();

  @ParameterizedTest
  @ValueSource(strings = {"en", "ja", "ko", "zh", "es", "pt", "fr", "de", "ru"})
  void anUnknownWordOrABlockOfCodeKeepsAHarmlessCommentOpen(String language) throws IOException {
    String space = language.equals("ja") || language.equals("zh") ? "" : " ";
    int[] harmless = new int[PLACES.size()];
    for (String phrase : harmlessPhrases(language)) {
      List<String> words = draw(phrase);
      String sentence = String.join(space, words);
      words.add(
          random.nextInt(words.size() + 1),
          " " + UNKNOWN.get(random.nextInt(UNKNOWN.size())) + " ");
      for (int place = 0; place < PLACES.size(); place++) {
        if (isClean(place, sentence)) {
          harmless[place]++;
          for (String changed :
              List.of(String.join(space, words).strip(), sentence + "\n\n```\nreturn 0;\n```")) {
            assertThat(isClean(place, changed)).as("place %d: %s", place, changed).isFalse();
          }
        }
      }
    }
    assertThat(harmless).doesNotContain(0);
  }

  private static boolean isClean(int place, String text) {
    return CLIENT.replay(PLACES.get(place).apply(text).build()).isClean();
  }

  private List<String> harmlessPhrases(String language) throws IOException {
    List<String> phrases = new ArrayList<>();
    Path file = Path.of("src/main/resources/dev/prtriage/internal/cues", language + ".txt");
    for (String line : Files.readAllLines(file)) {
      String[] entry = line.split(" = |: ", 2);
      if (line.startsWith("$")) {
        classes.put(entry[0], "(" + entry[1].replace(',', '|') + ")");
      } else if (HARMLESS.contains(entry[0])) {
        phrases.addAll(List.of(entry[1].split(", ", -1)));
      }
    }
    return phrases;
  }

  /** Makes each of the phrase's choices at random. */
  private List<String> draw(String phrase) {
    String text = phrase;
    for (Matcher part = INNERMOST.matcher(text); part.find(); part = INNERMOST.matcher(text)) {
      String chosen = classes.get(part.group());
      if (chosen == null) {
        String[] choices = part.group(1).split("\\|", -1);
        boolean leftOut = part.group().startsWith("[") && random.nextBoolean();
        chosen = leftOut ? "" : choices[random.nextInt(choices.length)];
      }
      text = text.substring(0, part.start()) + " " + chosen + " " + text.substring(part.end());
    }
    List<String> words = new ArrayList<>(List.of(text.strip().split(" +", -1)));
    words.removeAll(List.of("^", "$"));
    words.replaceAll(word -> PLACEHOLDERS.getOrDefault(word, word));
    return words;
  }
}
