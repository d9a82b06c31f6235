package dev.prtriage.github;

import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers saved comments into one snapshot, and says what the files leave out. */
final class SavedPullRequest {
  private static final Pattern API_URL =
      Pattern.compile(
          "(https?://[^/]+)(?:/api/v3)?/repos/([^/]+/[^/]+)/(?:pulls|issues)/(\\d{1,9})");
  private static final Pattern WEB_URL =
      Pattern.compile("(https?://[^/]+)/([^/]+/[^/]+)/pull/(\\d{1,9})(?:[/#].*)?");

  private final Map<String, RestComments.Inline> inline = new LinkedHashMap<>();
  private final Map<String, ReviewThread> threads = new LinkedHashMap<>();
  private final Map<String, ApiJson> statesByRoot = new HashMap<>();
  private final Map<String, ListedComment> reviews = new LinkedHashMap<>();
  private final Map<String, Comment> conversation = new LinkedHashMap<>();
  private final SavedListCompleteness lists = new SavedListCompleteness();
  private final Set<PrRef> refs = new LinkedHashSet<>();
  private final SkippedSources skipped = new SkippedSources();
  private @Nullable ApiJson pull;

  void skip(String source, String reason) {
    skipped.add(source, reason);
  }

  void addPull(ApiJson json) {
    noteRef(json);
    pull = json;
  }

  void addInline(ApiJson json) {
    inline.put(note(FeedbackList.THREADS, json), RestComments.inline(json));
  }

  void addReview(ApiJson json) {
    reviews.put(note(FeedbackList.REVIEWS, json), RestComments.review(json));
  }

  void addConversation(ApiJson json) {
    conversation.put(note(FeedbackList.CONVERSATION, json), RestComments.conversation(json));
  }

  /** Takes a GraphQL pull request, or one thread that a filter took out of it. */
  void addGraphQl(ApiJson json) {
    noteRef(json);
    if (json.has("isResolved") || json.has("path")) {
      lists.addItem(FeedbackList.THREADS);
      addThread(json);
      return;
    }
    nodes(FeedbackList.THREADS, json).forEach(this::addThread);
    nodes(FeedbackList.REVIEWS, json)
        .forEach(
            node -> reviews.putIfAbsent(GraphQlComments.id(node), GraphQlComments.review(node)));
    nodes(FeedbackList.CONVERSATION, json)
        .forEach(
            node ->
                conversation.putIfAbsent(
                    GraphQlComments.id(node), GraphQlComments.conversation(node).comment()));
  }

  private List<ApiJson> nodes(FeedbackList<?> list, ApiJson pullRequest) {
    ApiJson connection = pullRequest.get(list.field());
    if (!connection.isPresent()) {
      return List.of();
    }
    // `gh pr view --json` gives whole lists, without the connection around them.
    if (connection.isArray()) {
      lists.addWhole(list);
    } else {
      lists.addConnection(list, connection);
    }
    List<ApiJson> nodes = (connection.isArray() ? connection : connection.get("nodes")).items();
    nodes.forEach(this::noteRef);
    return nodes;
  }

  /** A common query asks only which threads are resolved, to go with the comments from REST. */
  private void addThread(ApiJson thread) {
    for (ApiJson root : thread.get("comments").get("nodes").items().stream().limit(1).toList()) {
      noteRef(root);
      statesByRoot.put(GraphQlComments.id(root), thread);
      if (root.has("body")) {
        GraphQlComments.ThreadStart start = GraphQlComments.thread(thread);
        start
            .with(start.comments().items().values())
            .ifPresent(whole -> threads.put(whole.root().id(), whole));
        if (start.comments().cursor() != null) {
          skip("replies", "A saved thread has more replies than were saved.");
        }
      }
    }
  }

  private String note(FeedbackList<?> list, ApiJson comment) {
    lists.addItem(list);
    noteRef(comment);
    return comment.get("id").text();
  }

  private void noteRef(ApiJson json) {
    for (String key : List.of("html_url", "pull_request_url", "issue_url", "url")) {
      for (Pattern form : List.of(WEB_URL, API_URL)) {
        Matcher url = form.matcher(json.get(key).text(""));
        if (url.matches()) {
          String site =
              Addresses.origin(new GitHubSites().webOf(Addresses.parse(url.group(1), key)));
          refs.add(
              RepoRef.of(GitHub.NAME, site, url.group(2))
                  .pullRequest(Integer.parseInt(url.group(3))));
          return;
        }
      }
    }
  }

  Optional<Snapshot> toSnapshot(Instant readAt) {
    if (lists.isEmpty() && pull == null) {
      return Optional.empty();
    }
    List<ReviewThread> allThreads = allThreads();
    noteMissingLists(allThreads);
    return Optional.of(
        Snapshot.builder()
            .readAt(readAt)
            .pullRequest(pullRequest())
            .threads(allThreads)
            .reviews(
                ListedComment.sent(reviews.values()).stream()
                    .sorted(RestComments.oldestFirst())
                    .toList())
            .conversation(
                conversation.values().stream().sorted(RestComments.oldestFirst()).toList())
            .skippedSources(skipped.list())
            .build());
  }

  /** Where both APIs show a thread, REST gives its comments and GraphQL its state. */
  private List<ReviewThread> allThreads() {
    Map<String, ReviewThread> all = new LinkedHashMap<>(threads);
    Map<String, ApiJson> unmatched = new HashMap<>(statesByRoot);
    for (ReviewThread thread :
        RestComments.threads(List.copyOf(inline.values()), List.copyOf(reviews.values()))) {
      String key =
          statesByRoot.containsKey(thread.root().handle())
              ? thread.root().handle()
              : thread.root().id();
      ApiJson state = statesByRoot.get(key);
      all.put(
          key,
          state == null
              ? thread
              : thread.toBuilder()
                  .id(state.get("id").text(""))
                  .resolution(GraphQlComments.resolution(state))
                  .build());
      unmatched.remove(key);
    }
    if (unmatched.values().stream()
        .anyMatch(state -> !state.get("comments").get("nodes").items().get(0).has("body"))) {
      skip(
          FeedbackList.THREADS.what(),
          "Some saved threads have no text. Also pass the output of `gh api --paginate repos/OWNER/REPO/pulls/N/comments`.");
    }
    if (all.values().stream()
        .anyMatch(thread -> thread.resolution() == ReviewThread.Resolution.UNKNOWN)) {
      skip(
          AnonymousFeedbackReader.RESOLVED_STATE,
          "The saved answers do not show whether each thread is resolved, so those count as open. Read the pull request with a token to know.");
    }
    return all.values().stream()
        .sorted(Comparator.comparing(ReviewThread::root, RestComments.oldestFirst()))
        .toList();
  }

  private void noteMissingLists(List<ReviewThread> allThreads) {
    Integer stated = inline.isEmpty() && !allThreads.isEmpty() ? null : count("review_comments");
    lists.check(
        FeedbackList.THREADS,
        inline.isEmpty() ? allThreads.size() : inline.size(),
        stated,
        skipped);
    lists.check(FeedbackList.REVIEWS, reviews.size(), null, skipped);
    lists.check(FeedbackList.CONVERSATION, conversation.size(), count("comments"), skipped);
  }

  private @Nullable Integer count(String key) {
    return pull == null ? null : pull.get(key).intOrNull();
  }

  private PullRequest pullRequest() {
    if (refs.size() > 1) {
      throw new IllegalArgumentException(
          "The saved answers are about "
              + refs.size()
              + " pull requests, such as "
              + refs.stream().limit(2).toList()
              + ". Pass those of one at a time.");
    }
    // A host that cannot exist, so that no plan for it reaches someone's repository.
    PrRef ref =
        refs.stream()
            .findFirst()
            .orElseGet(() -> PrRef.parse("https://unknown.invalid/unknown/unknown/pull/1"));
    return pull != null
        ? PullRequests.fromRest(ref.repo(), pull)
        : PullRequest.builder().ref(ref).url(refs.isEmpty() ? "" : ref.toString()).build();
  }
}
