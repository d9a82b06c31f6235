package dev.prtriage.it;

import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.prtriage.Triage;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.github.GitHub;
import dev.prtriage.gitlab.GitLab;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  private static final Pattern HIDDEN =
      Pattern.compile(
          "\\.Immutable[A-Z]|\\.internal\\.|prtriage\\.http\\.|moshi|okio|commonmark|kotlin");

  private static final List<Class<?>> API =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .withImportOption(location -> !location.contains("test-support"))
              .importPackages("dev.prtriage")
              .stream()
              .filter(type -> isVisible(type) && !HIDDEN.matcher(type.getName()).find())
              .<Class<?>>map(JavaClass::reflect)
              .toList();

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(PUBLIC)
        && type.getEnclosingClass().map(PublicApiTest::isVisible).orElse(true);
  }

  @Test
  void noSignatureNamesAGeneratedInternalOrLibraryType() {
    assertThat(API).contains(Triage.class, GitHub.class, GitLab.class, GitCheckout.class);
    assertThat(API.stream().flatMap(PublicApiTest::typesInSignatures))
        .noneMatch(HIDDEN.asPredicate());
  }

  @Test
  void simpleNamesAreUnique() {
    assertThat(
            API.stream().filter(type -> type.getEnclosingClass() == null).map(Class::getSimpleName))
        .doesNotHaveDuplicates();
  }

  /** A value's builder inherits its setters from a generated class, which no caller has to name. */
  private static Stream<String> typesInSignatures(Class<?> type) {
    List<Type> used = new ArrayList<>(List.of(type.getGenericInterfaces()));
    for (Method method : type.getMethods()) {
      used.add(method.getGenericReturnType());
      used.addAll(List.of(method.getGenericParameterTypes()));
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      used.addAll(List.of(constructor.getGenericParameterTypes()));
    }
    for (Field field : type.getFields()) {
      used.add(field.getGenericType());
    }
    return used.stream().map(one -> type.getSimpleName() + " uses " + one.getTypeName());
  }
}
