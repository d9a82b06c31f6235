package dev.prtriage.git;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.internal.text.SavedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells a project's test command from the files in its root. Each goes on after a failure, so that
 * all tests are compared.
 */
final class TestCommands {
  private static final Pattern MAKE_TARGET = Pattern.compile("(?m)^(test|check)[ \\t]*+:(?!=)");

  private final Path root;

  TestCommands(Path root) {
    this.root = root;
  }

  /** Returns the command, or an empty list. */
  List<String> detect() {
    return Stream.<Supplier<List<String>>>of(
            this::maven,
            this::gradle,
            this::npm,
            this::dotnet,
            this::cargo,
            this::go,
            this::pytest,
            this::make)
        .map(Supplier::get)
        .filter(command -> !command.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private List<String> maven() {
    return has("pom.xml")
        ? List.of(wrapper("mvnw", "mvnw.cmd", "mvn"), "--batch-mode", "--fail-at-end", "test")
        : List.of();
  }

  private List<String> gradle() {
    // cleanTest, or tests that are up to date would write no report.
    return has("build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts")
        ? List.of(wrapper("gradlew", "gradlew.bat", "gradle"), "--continue", "cleanTest", "test")
        : List.of();
  }

  private List<String> npm() {
    if (!has("package.json")) {
      return List.of();
    }
    String tool =
        has("pnpm-lock.yaml", "pnpm-workspace.yaml") ? "pnpm" : has("yarn.lock") ? "yarn" : "npm";
    try {
      Json manifest = Json.parse(text("package.json"));
      String script = manifest.get("scripts").get("test").text("");
      if (!script.isBlank() && !script.contains("no test specified")) {
        return List.of(tool, "test");
      }
      if (has("pnpm-workspace.yaml")) {
        return List.of("pnpm", "--recursive", "--no-bail", "--if-present", "run", "test");
      }
      return manifest.get("workspaces").isPresent()
          ? List.of("npm", "test", "--workspaces", "--if-present")
          : List.of();
    } catch (JsonException e) {
      return List.of(tool, "test"); // The tool will say what is wrong with the file.
    }
  }

  private List<String> dotnet() {
    return firstNamed(".*\\.slnx?")
        .or(() -> firstNamed(".*\\.(cs|fs|vb)proj"))
        .map(name -> List.of("dotnet", "test", "./" + name))
        .orElse(List.of());
  }

  private List<String> cargo() {
    return has("Cargo.toml")
        ? List.of("cargo", "test", "--workspace", "--no-fail-fast")
        : List.of();
  }

  private List<String> go() {
    return has("go.mod") ? List.of("go", "test", "./...") : List.of();
  }

  private List<String> pytest() {
    boolean configured =
        has("pytest.ini", "conftest.py")
            || Stream.of("pyproject.toml", "setup.cfg", "tox.ini")
                .anyMatch(name -> text(name).contains("pytest"));
    boolean hasTests =
        Stream.of("", "tests", "test")
            .flatMap(this::names)
            .anyMatch(name -> name.matches("test_.*\\.py|.*_test\\.py|conftest\\.py"));
    return configured || hasTests
        ? List.of("pytest", "--continue-on-collection-errors", "--junitxml=.pytest_cache/junit.xml")
        : List.of();
  }

  private List<String> make() {
    List<String> targets =
        Stream.of("GNUmakefile", "makefile", "Makefile")
            .flatMap(name -> MAKE_TARGET.matcher(text(name)).results())
            .map(target -> target.group(1))
            .toList();
    return targets.isEmpty()
        ? List.of()
        : List.of("make", targets.contains("test") ? "test" : "check");
  }

  private String wrapper(String unix, String windows, String installed) {
    String name = ProgramLookup.WINDOWS ? windows : unix;
    return Files.isExecutable(root.resolve(name)) ? "./" + name : installed;
  }

  private boolean has(String... names) {
    return Stream.of(names).map(root::resolve).anyMatch(Files::isRegularFile);
  }

  private Optional<String> firstNamed(String pattern) {
    return names("").filter(name -> name.matches(pattern)).sorted().findFirst();
  }

  private Stream<String> names(String folder) {
    return Stream.ofNullable(root.resolve(folder).toFile().list()).flatMap(Stream::of);
  }

  private String text(String name) {
    try {
      byte[] bytes = has(name) ? Files.readAllBytes(root.resolve(name)) : new byte[0];
      return SavedText.withoutBom(new String(bytes, SavedText.charsetOf(bytes)));
    } catch (IOException e) {
      throw CheckoutFiles.failure("read " + name, e);
    }
  }
}
