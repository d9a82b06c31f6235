package dev.prtriage.internal.text;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file is for, told by its path. A path can be of several kinds. */
public enum PathKind {
  CI(
      "\\.github/(workflows|actions)/.*|\\.(gitlab|circleci|buildkite|woodpecker|ci)/.*(?<!\\.md)|.*\\.gitlab-ci\\.ya?ml|jenkinsfile.*"
          + "|(action|\\.travis|\\.drone|\\.?appveyor|azure-pipelines|bitbucket-pipelines|cloudbuild|\\.woodpecker)\\.ya?ml"),
  HOOK(
      "\\.(husky|githooks|git-hooks|hooks)/.*|\\.pre-commit-config\\.ya?ml|\\.?lefthook.*|\\.(huskyrc|lintstagedrc).*|\\.git(attributes|modules)|\\.envrc"
          + "|(pre-commit|pre-push|commit-msg|prepare-commit-msg|post-(commit|checkout|merge))|\\.devcontainer/.*|\\.vscode/tasks\\.json"),
  AGENT(
      "\\.(claude|codex|gemini|cursor)/.*|\\.mcp\\.json|\\.(cursor|windsurf)rules|\\.aider.*|(agents|claude|gemini|skill|copilot-instructions|[^/]*\\.instructions)\\.md"),
  BUILD(
      "pom\\.xml|(mvnw|gradlew)|\\.(mvn|cargo|yarn)/.*|gradle/.*|buildsrc/.*|.*\\.gradle(\\.kts)?|gradle\\.properties|build\\.(xml|sbt|rs)"
          + "|package(-lock)?\\.json|npm-shrinkwrap\\.json|yarn\\.lock|pnpm-.*\\.yaml|\\.(npmrc|yarnrc|pnpmfile).*|binding\\.gyp|[^/]*\\.config\\.[cm]?[jt]s"
          + "|setup\\.(py|cfg)|pyproject\\.toml|(conftest|noxfile|sitecustomize)\\.py|(tox|pytest)\\.ini|requirements[^/]*\\.txt|pipfile.*|(poetry|uv)\\.lock|.*\\.pth"
          + "|cargo\\.(toml|lock)|rust-toolchain.*|go\\.(mod|work)|(gnu)?makefile|.*\\.(mk|cmake)|cmakelists\\.txt|configure(\\.ac)?|justfile|taskfile\\.ya?ml"
          + "|.*\\.((cs|fs|vb)proj|slnx?|props|targets)|nuget\\.config|gemfile.*|rakefile|.*\\.gemspec|composer\\.json|(docker|container)file[^/]*|(docker-)?compose[^/]*\\.ya?ml"
          + "|.*\\.(sh|bash|zsh|ps1|bat|cmd)"),
  DOCUMENT("[^/]*\\.(mdx?|markdown|rst|adoc|po)|^(?!.*(requirements|cmakelists)).*\\.txt"),
  MEDIA(".*\\.(png|jpe?g|gif|webp|avif|ico|bmp|pdf|woff2?|ttf|otf|mp[34]|webm|wav|ogg)"),
  TEST(
      "(?-i)(tests?|specs?|__tests__|[^/]*\\.Tests?)/.*|test_[^/]*|[^/]*([._](test|spec)(\\.\\w+)?|Tests?|Spec|[a-z]IT)\\.\\w+|test\\.\\w+"),
  LOCK(
      "[^/]*(\\.lock(b|file)?|[-.]lock\\.(json|yaml|hcl))|npm-shrinkwrap\\.json|go\\.sum|package\\.resolved"),
  MIGRATION("(migrations|db/migrat(e|ion)|alembic/versions)/.*"),
  GENERATED(
      "(generated|__generated__|__snapshots__)/.*|[^/]*([._]gen(erated)?|\\.(g|pb|min|designer|freezed))\\.[^/]*|[^/]*_pb2(_grpc)?\\.py"),
  CONFIG(
      "[^/]*\\.(ya?ml|toml|ini|properties|gradle|tf|lock)|[^/]*(docker|make)file[^/]*|pom\\.xml|package\\.json|\\.\\w+"),
  CODE(".*");

  private final Pattern pattern;

  PathKind(String ending) {
    pattern = Pattern.compile("(?is)(?:.*/)?(?:" + ending + ")");
  }

  /** Returns the first kind that fits. Files that can run commands come before all others. */
  public static PathKind of(String path) {
    return Stream.of(values()).filter(kind -> kind.matches(path)).findFirst().orElse(CODE);
  }

  public boolean matches(String path) {
    return pattern.matcher(path).matches();
  }

  /** Whether it is a document that nothing runs. MDX is compiled, and can hold code. */
  public static boolean isPlainText(String path) {
    return of(path) == DOCUMENT && !FilePaths.extension(path).equalsIgnoreCase(".mdx");
  }
}
