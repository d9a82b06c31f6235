package dev.prtriage.benchmarks;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.internal.cues.Phrase;
import dev.prtriage.internal.cues.PhraseMatch;
import dev.prtriage.internal.cues.Phrases;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Replays a folder of snapshots, and shows what differs from an earlier run. It is one file, so
 * that {@code java} can run it against the jar of any checkout.
 */
public final class ReplayDiff {
  private static final String USAGE =
      """
      save SNAPSHOTS RESULTS             replay each snapshot, and keep its result
      diff SNAPSHOTS RESULTS [KIND...]   replay again, and show the differences of those kinds, or all
      phrases SNAPSHOTS...               count the comments that use each built-in phrase
      """;

  private final TriageClient client = Triage.builder().build();
  private final Map<String, List<String>> differences = new TreeMap<>();

  private ReplayDiff() {}

  public static void main(String[] args) throws IOException {
    String command = args.length == 0 ? "" : args[0];
    if (command.equals("save") && args.length == 3) {
      new ReplayDiff().save(Path.of(args[1]), Path.of(args[2]));
    } else if (command.equals("diff") && args.length >= 3) {
      List<String> kinds = List.of(args).subList(3, args.length);
      new ReplayDiff().diff(Path.of(args[1]), Path.of(args[2]), kinds);
    } else if (command.equals("phrases") && args.length >= 2) {
      countPhrases(List.of(args).subList(1, args.length));
    } else {
      System.err.print(USAGE);
      System.exit(2);
    }
  }

  private void save(Path snapshots, Path results) throws IOException {
    Files.createDirectories(results);
    for (Path file : filesIn(snapshots)) {
      Files.writeString(results.resolve(file.getFileName()), client.replay(read(file)).toJson());
    }
  }

  private void diff(Path snapshots, Path results, List<String> kinds) throws IOException {
    for (Path file : filesIn(snapshots)) {
      Snapshot snapshot = read(file);
      String earlier = Files.readString(results.resolve(file.getFileName()));
      compare(
          file.getFileName().toString().replace(".json", ""),
          factsOf(TriageResult.fromJson(earlier)),
          factsOf(client.replay(snapshot)));
    }
    differences.forEach(
        (kind, lines) -> {
          if (kinds.isEmpty() || kinds.contains(kind)) {
            lines.forEach(line -> System.out.println(kind + "  " + line));
          }
        });
    differences.forEach((kind, lines) -> System.out.printf("%6d %s%n", lines.size(), kind));
  }

  private static void countPhrases(List<String> folders) throws IOException {
    Map<Phrase, Integer> uses = new LinkedHashMap<>();
    Phrases.builtIn().all().stream()
        .filter(phrase -> !phrase.exception())
        .forEach(phrase -> uses.put(phrase, 0));
    for (String folder : folders) {
      for (Path file : filesIn(Path.of(folder))) {
        Documents documents = Documents.standard();
        SnapshotIndex.allComments(read(file))
            .flatMap(
                comment ->
                    documents.of(comment.body()).clauses().stream()
                        .flatMap(clause -> clause.matches().stream())
                        .map(PhraseMatch::phrase)
                        .distinct())
            .forEach(phrase -> uses.merge(phrase, 1, Integer::sum));
      }
    }
    uses.forEach(
        (phrase, count) ->
            System.out.printf(
                "%6d %s:%d %s: %s%n",
                count, phrase.file(), phrase.line(), phrase.cue(), phrase.text()));
  }

  private void compare(String name, Map<String, Facts> before, Map<String, Facts> after) {
    Set<String> keys = new LinkedHashSet<>(before.keySet());
    keys.addAll(after.keySet());
    for (String key : keys) {
      Facts was = before.get(key);
      Facts is = after.get(key);
      if (was != null && is != null) {
        was.values.forEach(
            (kind, value) -> {
              String now = is.values.get(kind);
              if (!value.equals(now)) {
                String about = kind.equals("title") ? "" : is.about;
                note(kind, name + " " + key + ": " + value + " -> " + now + "  " + about);
              }
            });
      } else if (is != null) {
        note(is.noun + "-new", name + " " + key + ": " + is.about);
      } else if (was != null) {
        note(was.noun + "-gone", name + " " + key + ": " + was.about);
      }
    }
  }

  private void note(String kind, String line) {
    differences.computeIfAbsent(kind, key -> new ArrayList<>()).add(line.strip());
  }

  /** What is compared of one finding, comment or reviewer, by the kind of difference. */
  private record Facts(String noun, String about, Map<String, String> values) {}

  private static Map<String, Facts> factsOf(TriageResult result) {
    Map<String, Facts> facts = new LinkedHashMap<>();
    facts.put("run", new Facts("run", "", Map.of("status", "" + result.envelope().status())));
    for (Finding finding : result.hasFailed() ? List.<Finding>of() : result.findings()) {
      facts.put(
          label(finding.source()) + " " + finding.id(),
          new Facts(
              "finding",
              "[" + finding.author() + "] " + finding.title(),
              Map.of(
                  "state", "" + finding.state(),
                  "severity", "" + finding.severity(),
                  "category", "" + finding.category(),
                  "action", "" + finding.action(),
                  "title", finding.title(),
                  "remark", "" + finding.isRemark(),
                  "duplicate", "" + finding.duplicateOf(),
                  "fingerprint", finding.fingerprint())));
    }
    result
        .setAside()
        .forEach(
            aside ->
                facts.put(
                    label(aside.source()),
                    new Facts("aside", aside.reason(), Map.of("aside-reason", aside.reason()))));
    result
        .reviewers()
        .forEach(
            status ->
                facts.put(
                    status.reviewer(),
                    new Facts("reviewer", "", Map.of("reviewer", "" + status.kind()))));
    return facts;
  }

  private static String label(Source source) {
    return source.kind() + " " + source.commentId();
  }

  private static Snapshot read(Path file) throws IOException {
    return Snapshot.fromJson(Files.readString(file));
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }
}
