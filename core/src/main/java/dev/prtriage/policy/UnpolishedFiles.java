package dev.prtriage.policy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Files that teams rarely edit for a nitpick, told by their paths. */
final class UnpolishedFiles {
  private static final List<Map.Entry<String, List<Glob>>> KINDS =
      List.of(
          kind(
              "a lock file",
              "*.{lock,lockb,lockfile}",
              "*{-,.}lock.{json,yaml,hcl}",
              "npm-shrinkwrap.json",
              "go.sum",
              "Package.resolved"),
          kind(
              "a migration",
              "{migrations,Migrations}/",
              "**/db/{migrate,migration}/",
              "**/alembic/versions/"),
          kind(
              "agent instructions",
              "{AGENTS,CLAUDE,GEMINI,SKILL,copilot-instructions}.md",
              "*.instructions.md",
              ".{cursor,windsurf}rules",
              ".{claude,cursor}/"),
          kind(
              "a generated file",
              "{generated,__generated__,__snapshots__}/",
              "*{.,_}{generated,gen}.*",
              "*.{g,pb,min,Designer,freezed}.*",
              "*_pb2{,_grpc}.py"));

  private UnpolishedFiles() {}

  /** Returns what kind of file it is, such as "a lock file". */
  static Optional<String> describe(String path) {
    return KINDS.stream()
        .filter(kind -> kind.getValue().stream().anyMatch(glob -> glob.matches(path)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Map.Entry<String, List<Glob>> kind(String name, String... globs) {
    return Map.entry(name, Stream.of(globs).map(Glob::new).toList());
  }
}
