package dev.prtriage.internal.envelope;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.Action;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Category;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.model.Verdict;
import java.util.List;
import java.util.regex.Pattern;

/** A finding and its parts. A value from a later release reads as the one that hides the least. */
public final class FindingJson {
  /**
   * Before schema 1.2.0 a reason repeated the verdict and confidence, which have their own keys.
   */
  private static final Pattern OLD_VERDICT =
      Pattern.compile("Verdict: [a-z _]++\\(confidence \\d++\\)\\. ?");

  private FindingJson() {}

  public static JsonObject write(Finding finding) {
    Excerpt code = finding.code();
    return new JsonObject()
        .put("id", finding.id())
        .put("reviewer", finding.reviewer())
        .put("author", finding.author())
        .put("source", write(finding.source()))
        .put("path", finding.path())
        .put("start_line", finding.startLine())
        .put("end_line", finding.endLine())
        .put("outdated", finding.outdated())
        .put("severity", finding.severity())
        .put("reviewer_severity", finding.reviewerSeverity())
        .put("category", finding.category())
        .put("title", finding.title())
        .put("body", finding.body())
        .put("suggestion", finding.suggestion())
        .put("fix_prompt", finding.fixPrompt())
        .put("state", finding.state())
        .put("replies", finding.replies(), FindingJson::write)
        .put("duplicate_of", finding.duplicateOf())
        .put("related_to", finding.relatedTo())
        .put(
            "evidence",
            finding.evidence(),
            fact -> new JsonObject().put("kind", fact.kind()).put("detail", fact.detail()))
        .put("verdict", finding.verdict())
        .put("confidence", finding.confidence())
        .put("action", finding.action())
        .put("reason", finding.reason())
        .put("answer", finding.answer())
        .put("by_person", finding.byPerson())
        .put("unclear", finding.unclear())
        .put("reviewers", finding.reviewers())
        .put("duplicate_sources", finding.duplicateSources(), FindingJson::write)
        .put("reviewed_commit", finding.reviewedCommit())
        .put("reviewed_code", finding.reviewedCode())
        .put("code", code == null ? null : write(code))
        .put("fingerprint", finding.fingerprint())
        .put("raw_fingerprint", finding.rawFingerprint())
        .put("fix_diff", finding.fixDiff())
        .put("approach", finding.approach())
        .put("draft_reply", finding.draftReply())
        .put("options", finding.options())
        .put("false_positive_kind", finding.falsePositiveKind())
        .put("experiment", finding.experiment());
  }

  public static JsonObject write(Source source) {
    return new JsonObject()
        .put("kind", source.kind())
        .put("comment_id", source.commentId())
        .put("thread_id", source.threadId())
        .put("url", source.url());
  }

  public static JsonObject write(Reply reply) {
    return new JsonObject().put("author", reply.author()).put("body", reply.body());
  }

  public static JsonObject write(Excerpt excerpt) {
    return new JsonObject()
        .put("path", excerpt.path())
        .put("start_line", excerpt.startLine())
        .put("text", excerpt.text());
  }

  public static Finding read(Json json) {
    String reviewer = json.get("reviewer").text();
    return Finding.builder()
        .id(json.get("id").text())
        .reviewer(reviewer)
        .author(json.get("author").text(""))
        .source(readSource(json.get("source")))
        .path(json.get("path").textOrNull())
        .startLine(json.get("start_line").intOrNull())
        .endLine(json.get("end_line").intOrNull())
        .outdated(json.get("outdated").flag(false))
        .severity(json.get("severity").constant(Severity.CRITICAL))
        .reviewerSeverity(
            WireNames.find(Severity.class, json.get("reviewer_severity").text("")).orElse(null))
        .category(json.get("category").constant(Category.OTHER))
        .title(json.get("title").text())
        .body(json.get("body").text(""))
        .suggestion(json.get("suggestion").textOrNull())
        .fixPrompt(json.get("fix_prompt").textOrNull())
        .state(json.get("state").constant(State.NEW))
        .replies(
            json.get("replies")
                .each(reply -> new Reply(reply.get("author").text(""), reply.get("body").text(""))))
        .duplicateOf(json.get("duplicate_of").textOrNull())
        .relatedTo(json.get("related_to").each(Json::text))
        .evidence(
            json.get("evidence")
                .each(
                    fact ->
                        new Evidence(
                            fact.get("kind").constant(Evidence.Kind.UNKNOWN),
                            fact.get("detail").text(""))))
        .verdict(json.get("verdict").orNull(verdict -> verdict.constant(Verdict.UNCLEAR)))
        .confidence(json.get("confidence").intValue(0))
        .action(json.get("action").constant(Action.ASK))
        .reason(OLD_VERDICT.matcher(json.get("reason").text("")).replaceFirst(""))
        .answer(json.get("answer").orNull(answer -> answer.constant(Answer.REPLIED)))
        .byPerson(json.get("by_person").flag(false))
        .unclear(json.get("unclear").flag(false))
        .reviewers(
            json.has("reviewers") ? json.get("reviewers").each(Json::text) : List.of(reviewer))
        .duplicateSources(json.get("duplicate_sources").each(FindingJson::readSource))
        .reviewedCommit(json.get("reviewed_commit").textOrNull())
        .reviewedCode(json.get("reviewed_code").textOrNull())
        .code(json.get("code").orNull(FindingJson::readExcerpt))
        .fingerprint(json.get("fingerprint").text(""))
        .rawFingerprint(json.get("raw_fingerprint").text(""))
        .fixDiff(json.get("fix_diff").textOrNull())
        .approach(json.get("approach").textOrNull())
        .draftReply(json.get("draft_reply").textOrNull())
        .options(json.get("options").each(Json::text))
        .falsePositiveKind(
            json.get("false_positive_kind").orNull(kind -> kind.constant(FalsePositiveKind.OTHER)))
        .experiment(json.get("experiment").textOrNull())
        .build();
  }

  public static Source readSource(Json json) {
    return Source.builder()
        .kind(json.get("kind").constant(Source.Kind.CONVERSATION))
        .commentId(json.get("comment_id").text())
        .threadId(json.get("thread_id").text(""))
        .url(json.get("url").text(""))
        .build();
  }

  public static Excerpt readExcerpt(Json json) {
    return new Excerpt(
        json.get("path").text(), json.get("start_line").intValue(), json.get("text").text());
  }
}
