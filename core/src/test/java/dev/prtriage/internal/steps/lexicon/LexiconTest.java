package dev.prtriage.internal.steps.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.prtriage.internal.text.QuickFind;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each word list against its examples. In a table, "[NAME]" starts a list's examples, "+"
 * marks text in which the list finds something, and "-" text in which it must not.
 */
class LexiconTest {
  static Stream<Field> wordLists() {
    return new ClassFileImporter()
        .importPackagesOf(WordLists.class).stream()
            .map(JavaClass::reflect)
            .flatMap(type -> Stream.of(type.getFields()))
            .filter(field -> field.getType() == Pattern.class);
  }

  @ParameterizedTest
  @MethodSource("wordLists")
  void findsWhatItsExamplesSay(Field list) throws Exception {
    Pattern words = (Pattern) list.get(null);
    List<String> examples = examplesOf(list);

    assertThat(examples)
        .as("examples of %s", list)
        .anyMatch(row -> row.startsWith("+ "))
        .anyMatch(row -> row.startsWith("- "));
    assertThat(examples)
        .as("examples that %s gets wrong", list)
        .filteredOn(row -> words.matcher(row.substring(2)).find() != row.startsWith("+"))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("wordLists")
  void theQuickSearchFindsJustWhatThePatternDoes(Field list) throws Exception {
    Pattern words = (Pattern) list.get(null);
    List<String> examples = examplesOf(list);
    Random random = new Random(7);
    for (int i = 0; i < 400; i++) {
      String one = examples.get(random.nextInt(examples.size())).substring(2);
      String other = examples.get(random.nextInt(examples.size())).substring(2);
      String text =
          one.substring(0, random.nextInt(one.length() + 1))
              + List.of("", " ", ", ", "-", "'", "\n", "É", "x ").get(random.nextInt(8))
              + other.substring(random.nextBoolean() ? 0 : random.nextInt(other.length() + 1));

      assertThat(QuickFind.in(text, words)).as(text).isEqualTo(words.matcher(text).find());
    }
  }

  private static List<String> examplesOf(Field list) throws IOException {
    String table = list.getDeclaringClass().getSimpleName() + ".txt";
    try (InputStream in = LexiconTest.class.getResourceAsStream(table)) {
      assertThat(in).as(table).isNotNull();
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .dropWhile(line -> !line.equals("[" + list.getName() + "]"))
          .skip(1)
          .takeWhile(line -> !line.startsWith("["))
          .filter(line -> !line.isBlank())
          .toList();
    }
  }
}
