package dev.prtriage.git;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Verdict;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.ValidationRequest;
import dev.prtriage.policy.Validator;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Asks the model only about the findings whose verdict the agent's cache lacks. */
record CachingValidator(ReadingAgent agent, Validator model) implements Validator {
  @Override
  public List<Judgement> validate(ValidationRequest request) throws Exception {
    List<Judgement> judgements = new ArrayList<>();
    List<Finding> unknown = new ArrayList<>();
    for (Finding finding : request.findings()) {
      agent
          .recall(request.pullRequest(), question(finding, request), CachingValidator::read)
          .ifPresentOrElse(judgements::add, () -> unknown.add(finding));
    }
    if (unknown.isEmpty()) {
      return judgements;
    }
    List<Judgement> fresh = model.validate(request.toBuilder().findings(unknown).build());
    for (Finding finding : unknown) {
      List<Judgement> own =
          fresh.stream().filter(one -> one.findingId().equals(finding.id())).toList();
      if (own.stream().map(Judgement::verdict).distinct().count() == 1) {
        agent.remember(request.pullRequest(), question(finding, request), write(own.get(0)));
      }
      judgements.addAll(own);
    }
    return judgements;
  }

  /** Leaves out the findings that it is judged beside, which change as others are answered. */
  private static JsonObject question(Finding finding, ValidationRequest request) {
    String id = finding.id();
    return new JsonObject()
        .put("id", id)
        .put(
            "point",
            List.of(finding.title(), finding.body(), Objects.toString(finding.suggestion(), "")))
        .put("replies", request.replies().getOrDefault(id, List.of()), Comment::body)
        .put("duplicates", request.duplicates().getOrDefault(id, List.of()), Finding::body)
        .put("opposing", request.opposingComments().getOrDefault(id, List.of()), Reply::body)
        .put("has_code", finding.code() != null)
        .put("siblings", finding.has(Evidence.Kind.SIBLINGS))
        .put("conventions", request.conventions(), Excerpt::text)
        .put("second_look", request.firstLook().containsKey(id));
  }

  private static JsonObject write(Judgement judgement) {
    return new JsonObject()
        .put("id", judgement.findingId())
        .put("verdict", judgement.verdict())
        .put("confidence", judgement.confidence())
        .put("reason", judgement.reason())
        .put("severity", judgement.severity())
        .put("approach", judgement.approach())
        .put("draft_reply", judgement.draftReply())
        .put("options", judgement.options())
        .put("false_positive_kind", judgement.falsePositiveKind())
        .put("experiment", judgement.experiment());
  }

  private static Judgement read(Json json) {
    return Judgement.builder()
        .findingId(json.get("id").text())
        .verdict(json.get("verdict").constant(Verdict.UNCLEAR))
        .confidence(json.get("confidence").intValue())
        .reason(json.get("reason").text())
        .severity(WireNames.find(Severity.class, json.get("severity").text("")).orElse(null))
        .approach(json.get("approach").textOrNull())
        .draftReply(json.get("draft_reply").textOrNull())
        .options(json.get("options").each(Json::text))
        .falsePositiveKind(json.get("false_positive_kind").constant(FalsePositiveKind.OTHER))
        .experiment(json.get("experiment").textOrNull())
        .build();
  }
}
