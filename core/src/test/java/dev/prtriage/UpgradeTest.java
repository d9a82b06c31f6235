package dev.prtriage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples were made by 0.1.0. They must hold however their comments are parsed later. */
class UpgradeTest {
  private static final Snapshot REVIEWED = Snapshot.fromJson(stored("snapshot.json"));
  private static final Snapshot ANSWERED =
      REVIEWED.toBuilder()
          .addConversation(ours(10, stored("answer-to-one-point.md")))
          .addConversation(ours(11, stored("answer-to-two-of-three-points.md")))
          .build();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void dismissedPointsStayClosedAndTheOthersOpen(boolean reparsed) {
    assertThat(triage(ANSWERED, reparsed).openFindings())
        .extracting(Finding::path)
        .containsExactlyInAnyOrder("src/Receipt.java", "src/Orders.java");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEditAfterTheDismissalReopensThePoint(boolean reparsed) {
    Snapshot edited =
        withReview(ANSWERED, review -> edit(review, "Use a long.", "Refunds go negative too."));

    assertThat(triage(edited, reparsed).openFindings())
        .extracting(Finding::path)
        .contains("src/Cart.java");
  }

  @Test
  void whereTheForgeHasNoTimeOfEditingAnyLaterChangeCounts() {
    Snapshot touched =
        withReview(ANSWERED, review -> review.toBuilder().updatedAt(Snapshots.NOW).build());

    assertThat(triage(touched, false).openFindings()).hasSize(2);
    assertThat(triage(touched, true).openFindings()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOldIdNamesItsFinding(boolean reparsed) {
    TriageResult result = triage(REVIEWED, reparsed);

    assertThat(result.finding("3f5a9a96").orElseThrow().path()).isEqualTo("src/Login.java");
    assertThat(result.finding("f60dec54").orElseThrow().path()).isEqualTo("src/Receipt.java");
    assertThat(result.finding("b49dd58a").orElseThrow().author()).isEqualTo("alice");
    assertThat(result.finding("00000000")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOldPlanDismissesWhatItDismissedBefore(boolean reparsed) {
    TriageResult now = triage(REVIEWED, reparsed);

    assertThat(undecided(Plan.fromMarkdown(stored("plan.md")), now))
        .containsExactly("src/Receipt.java");
  }

  @Test
  void anOldPlanIsStaleForAnEditedCommentAndAnObjection() {
    Comment objection = Snapshots.reply(20, "bob", "This is still injectable.");
    Snapshot later =
        withReview(REVIEWED, review -> edit(review, "Use a long.", "Refunds go negative too."))
            .toBuilder()
            .threads(List.of(REVIEWED.threads().get(0).toBuilder().addReplies(objection).build()))
            .build();

    assertThat(undecided(Plan.fromMarkdown(stored("plan.md")), triage(later, true)))
        .contains("src/Cart.java", "src/Orders.java");
  }

  @Test
  void newMarkersAndPlansNeedNoTimes() {
    Snapshot touched = withReview(REVIEWED, review -> edit(review, "", ""));
    TriageResult before = triage(touched, false);
    Finding overflow = before.finding("492dbf9a").orElseThrow();
    Plan plan = Plan.propose(before).decide(overflow.id(), Decision.dismiss("Carts are small."));
    Snapshot answered =
        touched.toBuilder()
            .addConversation(ours(10, Marker.answering(overflow, Answer.DISMISSED, "").toString()))
            .build();

    assertThat(undecided(Plan.fromMarkdown(plan.toMarkdown()), triage(touched, true)))
        .contains("src/Login.java")
        .doesNotContain("src/Cart.java");
    assertThat(triage(answered, true).findings())
        .filteredOn(finding -> finding.state() == State.RESOLVED)
        .extracting(Finding::path)
        .containsExactly("src/Cart.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/Login.java:10", "src/Cart.java:90"})
  void theAnswerToAPointThatIsGoneDoesNotPassToOneWithTheSameTitle(String otherPlace) {
    String point = "\n%d. **The total overflows for large carts** `%s`\n   Use a long.";
    String body =
        "## Issues\n" + point.formatted(1, "src/Cart.java:10") + point.formatted(2, otherPlace);
    Snapshot reviewed = withReview(REVIEWED, review -> review.toBuilder().body(body).build());
    Snapshot answered = reviewed.toBuilder().conversation(ANSWERED.conversation()).build();
    Plan plan = Plan.empty(triage(reviewed, false)).decide("492dbf9a", Decision.dismiss("No."));
    TriageClient later = Snapshots.client().parser(new LaterParser(2)).build();
    String otherFile = otherPlace.substring(0, otherPlace.indexOf(':'));

    assertThat(later.replay(answered).openFindings()).extracting(Finding::path).contains(otherFile);
    assertThat(undecided(plan, later.replay(reviewed))).contains(otherFile);
  }

  /** Returns the paths of the findings that the plan would not dismiss. */
  private static List<String> undecided(Plan plan, TriageResult now) {
    @SuppressWarnings("deprecation") // Deprecated for callers outside the library.
    Plan aligned = plan.alignedWith(now);
    return now.findings().stream()
        .filter(
            finding ->
                aligned.entries().stream()
                    .noneMatch(
                        entry ->
                            entry.decision().kind() == Decision.Kind.DISMISS
                                && entry.isCurrent(finding)))
        .map(Finding::path)
        .toList();
  }

  private static TriageResult triage(Snapshot snapshot, boolean reparsed) {
    TriageBuilder client = Snapshots.client();
    return (reparsed ? client.parser(new LaterParser(1)) : client).build().replay(snapshot);
  }

  private static Snapshot withReview(Snapshot snapshot, UnaryOperator<Comment> change) {
    return snapshot.toBuilder().reviews(List.of(change.apply(snapshot.reviews().get(0)))).build();
  }

  private static Comment edit(Comment comment, String from, String to) {
    return comment.toBuilder()
        .body(comment.body().replace(from, to))
        .editedAt(Snapshots.NOW)
        .build();
  }

  private static Comment ours(int id, String body) {
    return Snapshots.conversation(id, "ci-account", body);
  }

  private static String stored(String name) {
    try {
      return Files.readString(Path.of("src/test/resources/formats/upgrade-0.1.0", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Rewords every title and body, and splits a conversation comment into its sentences. */
  private record LaterParser(int firstItem) implements ReviewerParser {
    @Override
    public String reviewer() {
      return "later";
    }

    @Override
    public boolean recognises(ParserInput input) {
      return true;
    }

    @Override
    public ParsedComment parse(ParserInput input) {
      boolean list = input.comment().kind() == Source.Kind.REVIEW;
      return ParsedComment.of(
          Stream.of(input.body().split(list ? "\n\\d\\. " : "(?<=\\.) "))
              .skip(list ? firstItem : 0)
              .map(
                  part ->
                      Point.builder()
                          .title("Problem: " + part.lines().findFirst().orElseThrow())
                          .body("The reviewer says: " + part)
                          .atPlaceIn(part)
                          .build())
              .toList());
    }
  }
}
