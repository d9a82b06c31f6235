package dev.prtriage.internal.reviewers;

import static dev.prtriage.model.Severity.CRITICAL;
import static dev.prtriage.model.Severity.MAJOR;
import static dev.prtriage.model.Severity.MEDIUM;
import static dev.prtriage.model.Severity.MINOR;
import static dev.prtriage.model.Severity.NITPICK;

import dev.prtriage.model.SetAside;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The bots that we know. To teach the library a new login, badge or notice, edit only this. */
final class Catalogue {
  /** What any bot may say. */
  static final List<Notice> COMMON_NOTICES =
      bot("any")
          .limited(
              "rate limit exceeded",
              "quota exceeded",
              "usage limit",
              "quota limit",
              "limit reached",
              "out of credits",
              "trial has ended",
              "trial has expired")
          .skipped("review skipped", "skipping review", "reviews are paused")
          .failed("review failed", "unable to review")
          .pending("review in progress")
          .clean("no issues found", "found no issues", "no issues were found", "no problems found")
          .build()
          .notices();

  static final List<Reviewer> ALL =
      Stream.of(
              bot("coderabbit", "coderabbitai", "coderabbit")
                  .noise(SetAside.WALKTHROUGH, "summarize by coderabbit.ai", "walkthrough_start")
                  .noise(SetAside.REPLY, "auto-generated reply by CodeRabbit", "Actions performed")
                  .noise(SetAside.PROGRESS_REPORT, "Generated docstrings for")
                  .summaries(
                      "Actionable comments posted",
                      "for review status -->",
                      "by coderabbit.ai -->",
                      "Review details</summary>",
                      "Review info</summary>")
                  .countsInline("Actionable comments posted: (\\d{1,5})")
                  .markers(
                      "<!-- This is an auto-generated comment by CodeRabbit",
                      "<!-- This is an auto-generated reply by CodeRabbit",
                      "by coderabbit.ai -->",
                      "<!-- coderabbit-ai-generated",
                      "<!-- cr-comment:",
                      "**Actionable comments posted:")
                  .badge(CRITICAL, "🔴")
                  .badge(MAJOR, "🟠")
                  .badge(MINOR, "🟡")
                  .badge(NITPICK, "🔵")
                  .pending("review in progress by coderabbit.ai")
                  .limited(
                      "rate limited by coderabbit.ai",
                      "Rate limit exceeded",
                      "Review limit reached",
                      "Review rate limited")
                  .skipped(
                      "skip review by coderabbit.ai",
                      "review paused by coderabbit.ai",
                      "Review skipped",
                      "Reviews paused")
                  .failed("failure by coderabbit.ai", "Review failed")
                  .clean("No actionable comments were generated", "Actionable comments posted: 0")
                  .command("@coderabbitai review")
                  .ignoresBots()
                  .checks("CodeRabbit")
                  .accepts("<review_comment_addressed>")
                  .withdraws("<review_comment_withdrawn>"),
              bot("copilot", "copilot", "copilot-pull-request-reviewer")
                  .summaries(
                      "ull request overview",
                      "ull Request Overview",
                      "Copilot reviewed ",
                      "**Files reviewed:**",
                      "<!-- ccr-overview")
                  .countsInline("and generated (\\d{1,5}) (?:new )?comment")
                  .markers("<!-- ccr-overview")
                  .limited("reached their quota limit")
                  .skipped("wasn't able to review any files")
                  .failed("encountered an error and was unable to review")
                  .clean(
                      "generated no comments",
                      "generated no new comments",
                      "**Findings:** None",
                      "**0 open findings",
                      "**No open issues")
                  .request("copilot-pull-request-reviewer[bot]"),
              // Its "I'm currently reviewing" is never taken down, so it is no sign of a pending
              // review.
              bot("gemini", "gemini-code-assist")
                  .summaries("## Code Review", "## Summary of Changes")
                  .markers("gstatic.com/codereviewagent/")
                  .limited("reached your daily quota limit")
                  .skipped("has been sunset", "Gemini is unable to generate")
                  .failed("Gemini encountered an error")
                  .command("/gemini review"),
              bot("codex", "chatgpt-codex-connector")
                  .summaries(
                      "Codex Review", "codex-pull-request-review-summary", "codex-review-receipt")
                  .noise(SetAside.PROGRESS_REPORT, "View task →")
                  .markers("### 💡 Codex Review", "<!-- codex-pull-request-review-summary")
                  .limited(
                      "reached your Codex usage limits", "Codex usage limits have been reached")
                  .skipped("To use Codex here")
                  .clean("Didn't find any major issues", "No security issues were found")
                  .command("@codex review")
                  .signalsByReaction()
                  .wantsThumb(),
              bot("devin", "devin-ai-integration")
                  .summaries("Devin Review")
                  .noise(SetAside.GREETING, "Devin AI Engineer")
                  .countsInline("found (\\d{1,5}) (?:new )?potential issue")
                  .markers("<!-- devin-review-")
                  .accepts("✅ **Resolved**:")
                  .badge(MAJOR, "🔴")
                  .badge(MEDIUM, "🟡")
                  .badge(MINOR, "🚩")
                  .badge(NITPICK, "📝")
                  .clean("No Issues Found")
                  .command("/devin review")
                  .wantsThumb()
                  .accepts("✅ **Resolved**"),
              bot("greptile", "greptile-apps", "greptile")
                  .summaries(
                      "Greptile Overview",
                      "Greptile Summary",
                      "<!-- greptile_",
                      "files reviewed, ",
                      "file(s) reviewed, ",
                      "file reviewed, ")
                  .noise(SetAside.ADVERTISEMENT, "greploop")
                  .countsInline("reviewed, (\\d{1,5}) comment")
                  .markers(
                      "<!-- greptile_", "greptile-static-assets", "<summary>Prompt To Fix With AI")
                  .limited("review limit for trial accounts", "run out of review credits")
                  .clean("reviewed, 0 comments", "reviewed, no comments")
                  .command("@greptileai")
                  .checks("Greptile Review")
                  .wantsThumb(),
              bot("cursor", "cursor")
                  .summaries(
                      "Bugbot has reviewed",
                      "Bugbot reviewed",
                      "<!-- BUGBOT_REVIEW",
                      "CURSOR_SUMMARY")
                  .noise(SetAside.GREETING, "Cursor Agent can help")
                  .noise(SetAside.ADVERTISEMENT, "free trial expires", "Bugbot Free Tier")
                  .noise(SetAside.PROGRESS_REPORT, "about Cursor Agents", "BUGBOT_AUTOFIX")
                  .countsInline("found (\\d{1,5}) potential issue")
                  .markers("<!-- BUGBOT_", "<!-- DESCRIPTION START -->")
                  .skipped("Bugbot is not enabled")
                  .clean("found no bugs", "found no new issues")
                  .command("bugbot run")
                  .ignoresBots()
                  .checks("Cursor Bugbot"),
              bot("claude", "claude")
                  .markers(
                      "<!-- bhrv:",
                      "<!-- bughunter:",
                      "**Claude finished @",
                      "Claude Code is working",
                      "**Claude encountered an error",
                      "[View job run]",
                      "Generated with [Claude Code]")
                  .badge(MAJOR, "🔴")
                  .badge(MINOR, "🟣")
                  .badge(NITPICK, "🟡")
                  .pending("Claude Code is working", "[View job run]")
                  .failed("Claude encountered an error")
                  .clean("No issues found", "Nothing blocking")
                  .command("@claude review")
                  .ignoresBots(),
              bot("codespect", "codespect-io")
                  .summaries("This PR contains:", "Summary by CodeSpect")
                  .markers("## Summary by CodeSpect")
                  .unlabelled(MINOR),
              bot("sourcery", "sourcery-ai")
                  .summaries(
                      "<!-- Generated by sourcery-ai",
                      "Reviewer's Guide",
                      "Hey - I've",
                      "Hey there - ",
                      "I've reviewed your changes")
                  .countsInline("I've found (\\d{1,5}) issue")
                  .markers("<!-- Generated by sourcery-ai")
                  .unlabelled(MINOR)
                  .limited("weekly rate limit")
                  .skipped("unable to review this pull request")
                  .clean("they look great")
                  .command("@sourcery-ai review")
                  .checks("Sourcery review"),
              bot(
                      "qodo",
                      "qodo-code-review",
                      "qodo-merge-pro",
                      "qodo-merge-pro-for-open-source",
                      "qodo-free-for-open-source-projects",
                      "codiumai-pr-agent-pro")
                  .summaries(
                      "Summary by Qodo",
                      "Code Review by Qodo",
                      "Persistent review",
                      "PR Compliance Guide",
                      "PR Reviewer Guide",
                      "PR Description")
                  .noise(SetAside.CI_REPORT, "CI Feedback")
                  .limited("free-tier limit")
                  .markers(
                      "Code Review by Qodo",
                      "## PR Code Suggestions",
                      "## PR Reviewer Guide",
                      "## PR Compliance Guide",
                      "Failed to generate code suggestions for PR")
                  .badge(MAJOR, "action required")
                  .badge(MEDIUM, "remediation recommended", "review recommended")
                  .badge(MINOR, "advisory comments")
                  .pending("Preparing review...", "Preparing suggestions...")
                  .skipped("Qodo reviews are paused")
                  .failed("Failed to generate code suggestions")
                  .clean("No code suggestions found")
                  .command("/review"),
              bot("cubic", "cubic-dev-ai")
                  .summaries("found** across", "found across")
                  .countsInline("(\\d{1,5}) issues? found")
                  .markers("<!-- cubic:")
                  .command("@cubic-dev-ai review"),
              bot("sentry", "sentry", "seer-by-sentry")
                  .markers("<!-- BUG_PREDICTION -->")
                  .command("@sentry review")
                  .wantsThumb(),
              bot("ellipsis", "ellipsis-dev")
                  .summaries("**Changes requested", "**Looks good to me", "Draft comment")
                  .clean("Looks good to me!")
                  .command("@ellipsis-dev review"),
              bot("graphite", "graphite-app")
                  .noise(
                      SetAside.STATUS_REPORT,
                      "stack of pull requests",
                      "merge queue",
                      "Merge activity",
                      "Graphite Automations")
                  .markers("graphite__hidden"),
              bot("amazon-q", "amazon-q-developer")
                  .summaries("comment with /q")
                  .badge(MAJOR, ":stop_sign:", "🛑")
                  .badge(MEDIUM, ":warning:", "⚠")
                  .pending("I'm reviewing this pull request")
                  .command("/q review"),
              bot("augment", "augmentcode")
                  .summaries("augment-pr-summary", "Review completed.")
                  .countsInline("(\\d{1,5}) suggestions? posted")
                  .markers("<!-- augment-pr-summary")
                  .clean("No suggestions at this time")
                  .command("augment review"),
              bot("codacy", "codacy-production")
                  .summaries("Pull Request Overview")
                  .noise(SetAside.QUALITY_GATE, "p to standards", "Coverage summary")
                  .unlabelled(MINOR),
              bot("deepsource", "deepsource-io")
                  .noise(
                      SetAside.QUALITY_GATE,
                      "Report Card",
                      "DeepSource Code Review",
                      "Analysis Summary")
                  .markers("<!-- DeepSource:")
                  .unlabelled(MINOR),
              bot("codeant", "codeant-ai")
                  .summaries("Sequence Diagram", "## Nitpicks")
                  .noise(SetAside.ADVERTISEMENT, "Thanks for using CodeAnt")
                  .finished("finished reviewing", "review completed")
                  .pending(
                      "is reviewing your PR",
                      "is running Incremental review",
                      "is running the review")
                  .command("@codeant-ai review"),
              bot("kilo", "kilo-code-bot")
                  .summaries("<!-- kilo-review")
                  .markers("<!-- kilo-review")
                  .badge(MEDIUM, "warning")
                  .badge(MINOR, "suggestion"),
              bot("macroscope", "macroscopeapp")
                  .noise(SetAside.QUALITY_GATE, "\"approvability\"")
                  .noise(SetAside.NOTICE, "\"pr_assistant\"", "\"notice\"")
                  .markers("<!-- macroscope-meta:")
                  .command("@macroscope-app review"),
              bot("gitar", "gitar-bot")
                  .summaries("<b>Code Review</b>")
                  .noise(SetAside.CI_REPORT, "<b>CI failed</b>")
                  .pending("Gitar is working")
                  .badge(CRITICAL, "🚨")
                  .badge(MEDIUM, "⚠")
                  .badge(MINOR, "💡"),
              bot("gitlab-duo", "gitlabduo")
                  .pending("I'm reviewing your merge request", "I'm starting to review")
                  .skipped("nothing for me to review")
                  .failed("encountered some problems", "Something went wrong")
                  .clean("found nothing to comment on")
                  .request("GitLabDuo"),
              bot("cr-gpt", "cr-gpt").failed("OPENAI_API_KEY"),
              bot("socket", "socket-security")
                  .summaries("following changes in direct dependencies"),
              bot("factory", "factory-droid"),
              bot("kody", "kody-ai").markers("<!-- kody-codereview"),
              bot("codescene", "codescene-delta-analysis")
                  .noise(SetAside.QUALITY_GATE, "(cs-code-health)")
                  .markers("[//]: # (cs-code-health)")
                  .unlabelled(MINOR),
              bot("qlty", "qltysh").noise(SetAside.QUALITY_GATE, "qlty.sh").unlabelled(MINOR),
              bot("codefactor", "codefactor-io").unlabelled(MINOR),
              bot("gitguardian", "gitguardian")
                  .markers("GitGuardian has uncovered")
                  .unlabelled(CRITICAL)
                  .clean("no secrets present"),
              bot("code-scanning", "github-advanced-security")
                  .noise(
                      SetAside.NOTICE,
                      "code scanning for this repository",
                      "set up GitHub Code Scanning",
                      "found more than")
                  .unlabelled(MAJOR),
              bot("code-quality", "github-code-quality").unlabelled(MINOR),
              bot("reviewdog", "reviewdog")
                  .markers("<!-- __reviewdog__", "reported by [reviewdog]")
                  .badge(MAJOR, "🚫")
                  .badge(MINOR, "⚠")
                  .badge(NITPICK, "📝")
                  .unlabelled(MINOR),
              bot("danger")
                  .summaries("danger-id-", "generated_by_")
                  .markers("DangerID: danger-id-", "data-meta=\"generated_by_", "data-danger-table")
                  .badge(MAJOR, ":no_entry_sign:", "🚫")
                  .badge(MINOR, ":warning:", "⚠")
                  .unlabelled(MINOR),
              service("sonar", "sonarqubecloud", "sonarcloud", "sonarqube-cloud-us"),
              service("vercel", "vercel").markers("[vc]: #"),
              service("supabase", "supabase").markers("[supa]:"),
              service("linear", "linear", "linear-code").markers("<!-- linear-linkback -->"),
              service("codecov", "codecov", "codecov-commenter", "codecov-io"),
              service("coveralls", "coveralls"),
              service("netlify", "netlify"),
              service("changesets", "changeset-bot"),
              service("cloudflare", "cloudflare-workers-and-pages"),
              service("cla-assistant", "claassistant", "cla-assistant"),
              service("dependabot", "dependabot"),
              service("renovate", "renovate"),
              service("pr-insights", "pr-insights-tagger"),
              service("copilot-agent", "copilot-swe-agent"),
              service("gitauto", "gitauto-ai"),
              service("mergify", "mergify"),
              service("stale", "stale"),
              service("codspeed", "codspeed-hq"),
              service("nx-cloud", "nx-cloud"),
              service("railway", "railway-app"),
              service("pkg-pr-new", "pkg-pr-new"),
              service("mintlify", "mintlify"),
              service("google-cla", "google-cla"),
              service("jules", "google-labs-jules"))
          .map(ReviewerBuilder::build)
          .toList();

  /** Bots that post from an ordinary account. */
  static final Set<String> BOTS_WITH_USER_ACCOUNTS =
      Set.of("codecov-commenter", "codecov-io", "coveralls", "claassistant");

  /** Bot accounts that many tools post from. */
  static final Set<String> SHARED_LOGINS = Set.of("github-actions", "gitlab-bot");

  private Catalogue() {}

  private static ReviewerBuilder bot(String name, String... logins) {
    return new ReviewerBuilder(name, Reviewer.Role.REVIEW_BOT, logins);
  }

  private static ReviewerBuilder service(String name, String... logins) {
    return new ReviewerBuilder(name, Reviewer.Role.SERVICE_BOT, logins).unlabelled(MINOR);
  }
}
