package dev.prtriage.gitlab;

import dev.prtriage.http.Addresses;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.PullRequest;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads where a merge request's reviewers stand. */
record ApprovalReader(GitLabApi api, PullRequest pullRequest) {
  private static final Set<String> NOT_YET_REVIEWED = Set.of("unreviewed", "review_started");
  private static final String REQUESTED_CHANGES = "requested_changes";

  /** The statuses that tell of a request for changes, or take its place while they hold. */
  private static final Set<String> MAY_HOLD_REQUEST =
      Set.of(REQUESTED_CHANGES, "draft_status", "conflict", "ci_must_pass");

  private record Assignment(String username, String state) {}

  private record Event(String id, String username, String text) {}

  /** Takes the merge request's {@code detailed_merge_status}. */
  Approvals read(String status) {
    List<Assignment> assignments = assignments();
    Set<String> objectors = new LinkedHashSet<>(withState(assignments, Set.of(REQUESTED_CHANGES)));
    if (MAY_HOLD_REQUEST.contains(status)) {
      objectors.addAll(objectorsByEvents());
    }
    if (objectors.isEmpty() && status.equals(REQUESTED_CHANGES)) {
      objectors.add("a reviewer");
    }
    return api.read(
        api.mergeRequestUrl(pullRequest, "approvals"),
        "approvals",
        json ->
            Approvals.builder()
                .approvedBy(
                    json.get("approved_by")
                        .each(approval -> Account.of(approval.get("user")).username()))
                .missing(
                    json.get("approvals_left").intValue(0) > 0 || status.equals("not_approved"))
                .changesRequestedBy(objectors)
                .awaited(withState(assignments, NOT_YET_REVIEWED))
                .build());
  }

  List<String> awaited() {
    return withState(assignments(), NOT_YET_REVIEWED);
  }

  private List<Assignment> assignments() {
    return api.list(
            api.mergeRequestUrl(pullRequest, "reviewers"),
            "reviewers",
            json ->
                new Assignment(Account.of(json.get("user")).username(), json.get("state").text("")))
        .allOrNone();
  }

  /**
   * A reviewer's state moves on with the next comment or request, while the request for changes
   * stands until an approval.
   */
  private Set<String> objectorsByEvents() {
    Set<String> objectors = new LinkedHashSet<>();
    List<Event> oldestFirst =
        api.list(
                Addresses.withQuery(api.mergeRequestUrl(pullRequest, "notes"), "sort", "asc"),
                "review events",
                json ->
                    new Event(
                        json.get("id").text(),
                        Account.of(json.get("author")).username(),
                        json.get("system").flag(false) ? json.get("body").text("") : ""))
            .all();
    for (Event event : oldestFirst) {
      if (event.text().equals("requested changes")) {
        objectors.add(event.username());
      } else if (event.text().equals("approved this merge request")) {
        objectors.remove(event.username());
      }
    }
    return objectors;
  }

  private static List<String> withState(List<Assignment> assignments, Set<String> states) {
    return assignments.stream()
        .filter(one -> states.contains(one.state()))
        .map(Assignment::username)
        .toList();
  }
}
