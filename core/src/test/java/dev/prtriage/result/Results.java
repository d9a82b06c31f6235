package dev.prtriage.result;

import dev.prtriage.model.Action;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Category;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.model.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Made-up results for the tests of views. */
final class Results {
  static final Instant READ_AT = Instant.parse("2026-01-01T00:00:00Z");
  private static final String URL = "https://forge.test/acme/shop/pull/12";
  private static final String CART = "src/Cart.java";

  private Results() {}

  static Finding.Builder finding(int number, Severity severity, String reviewer, String title) {
    return Finding.builder()
        .id(HexFormat.of().toHexDigits(0xa0000000 + number))
        .reviewer(reviewer)
        .author(reviewer)
        .severity(severity)
        .title(title)
        .source(source(number));
  }

  static TriageResult of(List<Finding> findings) {
    return TriageResult.builder()
        .envelope(Envelope.of(Agent.CLAUDE, READ_AT, List.of()))
        .pullRequest(
            PullRequest.builder()
                .ref(PrRef.parse("acme/shop#12"))
                .url(URL)
                .title("Add coupons to the cart")
                .state(PullRequest.Lifecycle.OPEN)
                .headSha("4f2a9c1")
                .build())
        .rankedFindings(findings)
        .build();
  }

  static TriageResult partial(TriageResult result) {
    SkippedSource skipped = new SkippedSource("review threads", "Page 2 timed out. Try again.");
    return result.toBuilder()
        .envelope(Envelope.of(Agent.CLAUDE, READ_AT, List.of(skipped)))
        .build();
  }

  static TriageResult failed(ErrorCode code) {
    return TriageResult.builder()
        .envelope(Envelope.failed(Agent.UNKNOWN, READ_AT, new Failure(code, "Set GH_TOKEN.")))
        .pullRequest(PullRequest.builder().ref(PrRef.parse("acme/shop#12")).build())
        .build();
  }

  /** Returns a result that has every state, action and optional part. */
  static TriageResult sample() {
    List<Finding> findings = new ArrayList<>(questions());
    findings.addAll(chores());
    findings.addAll(closed());
    return of(findings).toBuilder()
        .addSetAside(new SetAside(source(99), "walkthrough"))
        .addReviewers(
            ReviewerStatus.builder()
                .reviewer("codex")
                .kind(ReviewerStatus.Kind.FOUND_NOTHING)
                .commit("4f2a9c1")
                .at(READ_AT)
                .build(),
            ReviewerStatus.builder()
                .reviewer("cursor")
                .kind(ReviewerStatus.Kind.DID_NOT_REVIEW)
                .detail("quota reached")
                .build())
        .addWarnings("Review 7 counts 3 inline comments, and 2 exist.")
        .addConventions(new Excerpt("AGENTS.md", 1, "Money is in cents.\n\n```sh\nmvn verify\n```"))
        .build();
  }

  /** Returns the text of every view, by name. */
  static Map<String, String> views(TriageResult result) {
    Map<String, String> views = new LinkedHashMap<>(result.toChecklists());
    views.put("compact.txt", result.toCompact());
    views.put("compact-titles.txt", result.toCompact(0));
    views.put("detail.md", result.toDetail("a0000001"));
    views.put("report.md", result.toReport());
    views.put("terminal-50.txt", result.toTerminal(TerminalOptions.builder().width(50).build()));
    views.put("terminal-80.txt", result.toTerminal());
    views.put("clusters.md", result.toClusters().overview());
    if (!result.hasFailed()) {
      views.put("brief.md", result.toClusters().all().get(0).brief());
    }
    views.put("packets.jsonl", String.join("", result.toPackets().all()));
    views.put("sarif.json", result.toSarif());
    views.put("gate.txt", result.toGate(Severity.MAJOR).message());
    views.put("envelope.json", result.toJson());
    return views;
  }

  private static List<Finding> questions() {
    return List.of(
        finding(1, Severity.CRITICAL, "coderabbit", "The coupon code goes into SQL unescaped")
            .path(CART)
            .startLine(10)
            .endLine(11)
            .category(Category.SECURITY)
            .reviewerSeverity(Severity.MAJOR)
            .body(
                "**The coupon code goes into SQL unescaped**\n\n`find` joins `code` into the query, so a shopper can read any table. Bind it as a parameter.\n\n```java\nfind(\"' OR 1=1\");\n```")
            .suggestion("  return db.one(\"SELECT * FROM coupon WHERE code = ?\", code);")
            .fixPrompt("Bind the code as a parameter.")
            .reviewedCommit("9b1e0d7")
            .reviewedCode("  return db.one(\"SELECT * FROM coupon WHERE code = \" + code);")
            .code(
                new Excerpt(
                    CART,
                    9,
                    "Coupon find(String code) {\n  return db.one(\n      \"SELECT * FROM coupon WHERE code = \" + code);\n}"))
            .reviewers(List.of("coderabbit", "copilot"))
            .addDuplicateSources(source(8))
            .addRelatedTo("a0000003")
            .addEvidence(
                new Evidence(Evidence.Kind.CORROBORATED, "copilot found the same."),
                new Evidence(Evidence.Kind.SIBLINGS, "The same code is at src/Gift.java:31."))
            .confidence(85)
            .fingerprint("0c0ffee0")
            .reason("A person decides on a security finding.")
            .build(),
        finding(2, Severity.MAJOR, "mika", "Can two coupons stack?")
            .byPerson(true)
            .category(Category.QUESTION)
            .state(State.REJECTED)
            .reason("The reviewer disagrees with the answer.")
            .build());
  }

  private static List<Finding> chores() {
    return List.of(
        finding(3, Severity.MEDIUM, "gemini", "割引後の合計が負の値になる可能性があります")
            .path("src/Total.java")
            .startLine(42)
            .endLine(42)
            .category(Category.BUG)
            .body("クーポンの金額が小計を超えると、`total` は負の値を返します。ゼロで下限を設けてください。")
            .outdated(true)
            .addEvidence(
                new Evidence(Evidence.Kind.CODE_MOVED, "The code moved from line 38 to 42."))
            .verdict(Verdict.VALID)
            .action(Action.FIX)
            .reason("The validator confirmed it.")
            .build(),
        finding(4, Severity.MINOR, "copilot", "No test covers an expired coupon")
            .path(CART)
            .startLine(20)
            .endLine(24)
            .category(Category.TESTS)
            .body(
                "No test covers an expired coupon. The branch that compares `expiresAt` with the clock is never taken, so a swapped comparison would pass the build. Add one case just before the deadline and one just after it. A fixed clock keeps both stable.")
            .action(Action.FIX)
            .reason("It could not be checked against the code.")
            .build(),
        finding(5, Severity.MINOR, "mika", "Log the rejected code")
            .path("src/Total.java")
            .startLine(7)
            .endLine(7)
            .byPerson(true)
            .state(State.PENDING)
            .answer(Answer.REPLIED)
            .action(Action.WAIT)
            .reason("It was answered.")
            .build(),
        finding(6, Severity.NITPICK, "coderabbit", "Make `rate` final")
            .path("src/Rate.java")
            .startLine(3)
            .endLine(3)
            .category(Category.STYLE)
            .addEvidence(
                new Evidence(Evidence.Kind.NOOP_SUGGESTION, "The suggestion equals the code."))
            .action(Action.DISMISS)
            .reason("The suggestion changes nothing.")
            .build());
  }

  private static List<Finding> closed() {
    return List.of(
        finding(7, Severity.MAJOR, "gemini", "Prices are rounded twice")
            .path(CART)
            .startLine(30)
            .endLine(30)
            .state(State.RESOLVED)
            .answer(Answer.FIXED)
            .action(Action.NONE)
            .build(),
        finding(8, Severity.CRITICAL, "copilot", "Possible SQL injection in `find`")
            .path(CART)
            .startLine(10)
            .endLine(10)
            .body("The query is built by joining strings.")
            .duplicateOf("a0000001")
            .action(Action.NONE)
            .reason("Both name `find` at the same lines.")
            .build());
  }

  private static Source source(int number) {
    return Source.builder()
        .kind(Source.Kind.THREAD)
        .commentId(String.valueOf(number))
        .threadId("T" + number)
        .url(URL + "#r" + number)
        .build();
  }
}
