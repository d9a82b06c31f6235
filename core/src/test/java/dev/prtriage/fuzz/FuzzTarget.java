package dev.prtriage.fuzz;

import static dev.prtriage.testing.Snapshots.AUTHOR;
import static dev.prtriage.testing.Snapshots.conversation;
import static dev.prtriage.testing.Snapshots.reply;
import static dev.prtriage.testing.Snapshots.review;
import static dev.prtriage.testing.Snapshots.snapshot;
import static dev.prtriage.testing.Snapshots.thread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Source;
import dev.prtriage.plan.Plan;
import dev.prtriage.policy.Rules;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What must hold for any input to one of our readers. Jazzer and a plain test both call it. */
public enum FuzzTarget {
  COMMENT,
  DIFF,
  PLAN,
  RULES,
  REFERENCE,
  SNAPSHOT;

  private static final TriageClient CLIENT = Snapshots.client().build();
  private static final List<String> AUTHORS =
      List.of(
          "mika",
          AUTHOR,
          "lint[bot]",
          "coderabbitai[bot]",
          "copilot-pull-request-reviewer[bot]",
          "gemini-code-assist[bot]",
          "greptile-apps[bot]",
          "qodo-merge-pro[bot]",
          "sourcery-ai[bot]",
          "claude[bot]");

  /** Jazzer's entry point. The system property {@code fuzz} names the target. */
  public static void fuzzerTestOneInput(byte[] input) {
    valueOf(System.getProperty("fuzz").toUpperCase(Locale.ROOT)).check(input);
  }

  void check(byte[] input) {
    String text = new String(input, StandardCharsets.UTF_8);
    switch (this) {
      case COMMENT -> isNeverLost(text, AUTHORS.get(input.length % AUTHORS.size()));
      case DIFF -> {
        Patch patch = Patch.parse(text);
        assertThat(patch.changes().stream().flatMap(change -> change.added().stream()))
            .containsExactlyElementsOf(patch.added());
      }
      case PLAN -> {
        readsBack(text, Plan::fromMarkdown, Plan::toMarkdown);
        readsBack(text, BacklogPlan::fromMarkdown, BacklogPlan::toMarkdown);
      }
      case RULES -> readsBack(text, Rules::fromJson, Rules::toJson);
      case REFERENCE -> readsBack(text, PrRef::parse, PrRef::toString);
      case SNAPSHOT -> {
        readsBack(text, TriageResult::fromJson, TriageResult::toJson);
        unlessRefused(text, Snapshot::fromJson).map(CLIENT::replay).ifPresent(FuzzTarget::show);
      }
    }
  }

  private static void isNeverLost(String body, String author) {
    TriageResult result =
        CLIENT.replay(
            snapshot()
                .addThreads(thread(1, author, body, reply(4, AUTHOR, body), reply(5, author, body)))
                .addReviews(review(2, author, body + "."))
                .addConversation(conversation(3, author, body))
                .build());
    Stream<Source> sources =
        Stream.concat(
            result.findings().stream().map(Finding::source),
            result.setAside().stream().map(SetAside::source));
    assertThat(sources.map(Source::commentId)).contains("1", "2", "3");
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("Exception"));
    show(result);
    // No comment can write a decision into the plan.
    Plan plan = Plan.propose(result);
    assertThat(decisions(Plan.fromMarkdown(plan.toMarkdown()))).isEqualTo(decisions(plan));
  }

  private static List<String> decisions(Plan plan) {
    return plan.entries().stream()
        .map(entry -> entry.id() + " " + entry.decision().kind())
        .toList();
  }

  private static void show(TriageResult result) {
    assertThat(result.toCompact() + result.toReport() + result.toTerminal()).isNotEmpty();
    assertThat(TriageResult.fromJson(result.toJson()).findings()).hasSameSizeAs(result.findings());
  }

  /** Either the text is refused, or what is written from it reads as the same again. */
  private static <T> void readsBack(
      String text, Function<String, T> read, Function<T, String> write) {
    unlessRefused(text, read)
        .map(write)
        .ifPresent(written -> assertThat(write.apply(read.apply(written))).isEqualTo(written));
  }

  private static <T> Optional<T> unlessRefused(String text, Function<String, T> read) {
    try {
      return Optional.of(read.apply(text));
    } catch (IllegalArgumentException refused) {
      // These are the JDK's, and name no remedy.
      assertThat(refused.getClass().getName()).as("%s", refused).doesNotContain("Format", "Syntax");
      return Optional.empty();
    }
  }
}
