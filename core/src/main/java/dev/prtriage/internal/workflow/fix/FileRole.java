package dev.prtriage.internal.workflow.fix;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file is for, by its path. The first that fits counts. */
enum FileRole {
  CI(
      "\\.github/(workflows|actions)/.*|\\.(gitlab|circleci|buildkite|woodpecker|ci)/.*(?<!\\.md)|.*\\.gitlab-ci\\.ya?ml|jenkinsfile.*"
          + "|(action|\\.travis|\\.drone|\\.?appveyor|azure-pipelines|bitbucket-pipelines|cloudbuild|\\.woodpecker)\\.ya?ml"),
  HOOK(
      "\\.(husky|githooks|git-hooks|hooks)/.*|\\.pre-commit-config\\.ya?ml|\\.?lefthook.*|\\.(huskyrc|lintstagedrc).*|\\.git(attributes|modules)|\\.envrc"
          + "|(pre-commit|pre-push|commit-msg|prepare-commit-msg|post-(commit|checkout|merge))|\\.devcontainer/.*|\\.vscode/tasks\\.json"),
  AGENT(
      "\\.(claude|codex|gemini|cursor)/.*|\\.mcp\\.json|\\.cursorrules|\\.aider.*|(agents|claude|gemini|copilot-instructions)\\.md"),
  BUILD(
      "pom\\.xml|(mvnw|gradlew)|\\.(mvn|cargo|yarn)/.*|gradle/.*|buildsrc/.*|.*\\.gradle(\\.kts)?|gradle\\.properties|build\\.(xml|sbt|rs)"
          + "|package(-lock)?\\.json|npm-shrinkwrap\\.json|yarn\\.lock|pnpm-.*\\.yaml|\\.(npmrc|yarnrc|pnpmfile).*|binding\\.gyp|[^/]*\\.config\\.[cm]?[jt]s"
          + "|setup\\.(py|cfg)|pyproject\\.toml|(conftest|noxfile|sitecustomize)\\.py|(tox|pytest)\\.ini|requirements[^/]*\\.txt|pipfile.*|(poetry|uv)\\.lock|.*\\.pth"
          + "|cargo\\.(toml|lock)|rust-toolchain.*|go\\.(mod|work)|(gnu)?makefile|.*\\.(mk|cmake)|cmakelists\\.txt|configure(\\.ac)?|justfile|taskfile\\.ya?ml"
          + "|.*\\.((cs|fs|vb)proj|slnx?|props|targets)|nuget\\.config|gemfile.*|rakefile|.*\\.gemspec|composer\\.json|(docker|container)file[^/]*|(docker-)?compose[^/]*\\.ya?ml"
          + "|.*\\.(sh|bash|zsh|ps1|bat|cmd)"),
  PROSE(".*\\.(md|markdown|rst|adoc|txt|po)"),
  MEDIA(".*\\.(png|jpe?g|gif|webp|avif|ico|bmp|pdf|woff2?|ttf|otf|mp[34]|webm|wav|ogg)"),
  CODE(".*");

  private static final Pattern TEST_PATH =
      Pattern.compile(
          "(?s)(.*/)?((tests?|specs?|__tests__|[^/]*\\.Tests?)/.*|test_[^/]*|[^/]*([._](test|spec)|Tests?|Spec|[a-z]IT)\\.\\w+|test\\.\\w+)");

  private final Pattern path;

  FileRole(String ending) {
    this.path = Pattern.compile("(?is)(?:.*/)?(?:" + ending + ")");
  }

  static FileRole of(String path) {
    return Stream.of(values())
        .filter(role -> role.path.matcher(path).matches())
        .findFirst()
        .orElse(CODE);
  }

  static boolean isTest(String path) {
    return TEST_PATH.matcher(path).matches();
  }
}
