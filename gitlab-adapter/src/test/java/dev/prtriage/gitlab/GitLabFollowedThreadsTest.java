package dev.prtriage.gitlab;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Evidence;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A push rewrites a thread's position and follows only its last line, so the old place is lost. */
final class GitLabFollowedThreadsTest extends GitLabFixture {
  private static final String FILE = "Cart.java";
  private static final String CODE =
      IntStream.rangeClosed(1, 30)
          .mapToObj(i -> "total += price(item" + i + ");\n")
          .collect(Collectors.joining());

  @Test
  void aLineThatMovedIsStillCheckedAgainstWhatWasReviewed() {
    open(20, 20, "total += price(item20);");

    pr.push(Map.of(FILE, "// one\n// two\n" + CODE));

    assertThat(evidence()).contains(Evidence.Kind.CODE_MOVED, Evidence.Kind.NOOP_SUGGESTION);
  }

  @Test
  void anEditAboveTheLastLineOfARangeIsSeen() {
    editInside(open(18, 20, "total += price(items);"));

    assertThat(evidence()).contains(Evidence.Kind.CODE_GONE).doesNotContain(Evidence.Kind.OUTDATED);
  }

  @Test
  void aSuggestionThatWasAppliedAboveTheLastLineIsSeen() {
    editInside(
        open(18, 20, "total += price(item18);\ntotal += cost(item19);\ntotal += price(item20);"));

    assertThat(evidence()).contains(Evidence.Kind.ALREADY_APPLIED);
  }

  private FakeThread open(int start, int end, String suggestion) {
    String fence = "```suggestion:-" + (end - start) + "+0\n";
    return pr.file(FILE, CODE)
        .thread("alice", FILE, start, end, "This can overflow.\n" + fence + suggestion + "\n```");
  }

  private void editInside(FakeThread thread) {
    thread.commit = pr.push(Map.of(FILE, CODE.replace("price(item19)", "cost(item19)")));
    thread.outdated = false;
  }

  private List<Evidence.Kind> evidence() {
    return run().findings().get(0).evidence().stream().map(Evidence::kind).toList();
  }
}
