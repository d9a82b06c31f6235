package dev.prtriage.gitea;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.Endpoint;
import dev.prtriage.http.HttpApi;
import dev.prtriage.http.PageGuard;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import okhttp3.HttpUrl;

/** Gitea's REST API for one repository. Each part of an address is one encoded segment. */
record GiteaApi(HttpApi http, RepoRef repo, ServerCalls serverCalls) {
  /** The most that a server gives by default. It cuts a larger limit in silence. */
  private static final int PAGE = 50;

  private static final String TOTAL = "X-Total-Count";

  HttpUrl repoUrl(Object... segments) {
    return below(repo, segments);
  }

  /** Uses the name that was read, because a renamed repository answers a write with a redirect. */
  HttpUrl repoUrlOf(PullRequest pull, Object... segments) {
    return below(pull.ref().repo(), segments);
  }

  HttpUrl pullUrl(PullRequest pull, Object... segments) {
    return Addresses.below(repoUrlOf(pull, "pulls", pull.ref().number()), segments);
  }

  private HttpUrl below(RepoRef named, Object... segments) {
    String[] names = named.path().split("/", -1);
    return Addresses.below(
        http.url("repos", names[names.length - 2], names[names.length - 1]), segments);
  }

  boolean has(ServerCalls.Call call) {
    return serverCalls.of(http).contains(call);
  }

  /** Reads one document. {@code what} completes "Could not read …". */
  <T> T read(HttpUrl url, String what, Function<ApiJson, T> reader) {
    return http.get(url, "read " + what, reader);
  }

  <T> T readPull(int number, Function<ApiJson, T> reader) {
    return read(repoUrl("pulls", number), repo.path() + "#" + number, reader);
  }

  /** Returns the login of the token's account, or empty without a token. */
  Optional<String> viewer() {
    return http.endpoint().token() == null
        ? Optional.empty()
        : Optional.of(
            read(http.url("user"), "the token's account", user -> user.get("login").text()));
  }

  String requireViewer() {
    return viewer()
        .orElseThrow(
            () ->
                new ForgeException(
                    ErrorCode.UNAUTHORIZED,
                    "Without a token there is no account to look for. Set GITEA_URL and GITEA_TOKEN."));
  }

  /** Gitea's head of a merged pull request goes on following the branch, so this puts it back. */
  PullRequest asMerged(PullRequest pull) {
    if (pull.state() != PullRequest.Lifecycle.MERGED) {
      return pull;
    }
    String head =
        read(
            repoUrlOf(pull, "git", "refs", "pull", pull.ref().number(), "head"),
            "the last commit of " + pull.ref().shortForm(),
            refs -> (refs.isArray() ? refs.items().get(0) : refs).get("object").get("sha").text());
    return pull.toBuilder().headSha(head).build();
  }

  /** One answer of a list, and the length that the server gives for the whole. */
  record Page<T>(List<T> items, long total) {
    /** Returns the items, or throws if there are fewer than the server has counted. */
    List<T> whole(String what) {
      if (items.size() < total) {
        throw new ForgeException(
            ErrorCode.BAD_RESPONSE,
            "The server gave %d of the %d %s. Try again, and check its limit on the size of a list."
                .formatted(items.size(), total, what));
      }
      return items;
    }
  }

  <T> Page<T> page(HttpUrl url, String what, Function<ApiJson, List<T>> reader) {
    return http.read(
        ApiRequest.get(url, "read the " + what),
        response ->
            new Page<>(
                reader.apply(response.json()),
                Objects.requireNonNullElse(response.number(TOTAL), -1L)));
  }

  /** Reads a list that comes whole if no page is asked for, and may repeat itself if one is. */
  <T> List<T> unpaged(HttpUrl url, String what, Function<ApiJson, T> reader) {
    Page<T> first = page(url, what, json -> json.each(reader));
    // The server counts and lists in two steps, and an item can come or go in between.
    return first.items().size() >= first.total()
        ? first.items()
        : page(url, what, json -> json.each(reader)).whole(what);
  }

  /** Reads a paged list to its end. */
  <T> List<T> paged(HttpUrl url, String what, Function<ApiJson, List<T>> reader) {
    return paged(url, what, reader, item -> true, Integer.MAX_VALUE);
  }

  /** Reads a paged list until it has ended, or enough of its items were wanted. */
  <T> List<T> paged(
      HttpUrl url,
      String what,
      Function<ApiJson, List<T>> reader,
      Predicate<T> isWanted,
      int most) {
    return pages(url, what, reader, isWanted, most).items();
  }

  /**
   * Reads a paged list that must have no gap. An item that moves between two requests makes another
   * come twice, and is itself never seen.
   */
  <T> List<T> complete(HttpUrl url, String what, Function<ApiJson, List<T>> reader) {
    return pages(url, what, reader, item -> true, Integer.MAX_VALUE).whole(what);
  }

  private <T> Page<T> pages(
      HttpUrl url,
      String what,
      Function<ApiJson, List<T>> reader,
      Predicate<T> isWanted,
      int most) {
    PageGuard guard = new PageGuard(what);
    Set<T> wanted = new LinkedHashSet<>();
    long seen = 0;
    long total = -1;
    for (int number = 1; wanted.size() < most; number++) {
      Page<T> page = page(Addresses.withQuery(url, "page", number, "limit", PAGE), what, reader);
      total = Math.max(total, page.total());
      if (page.items().isEmpty()) {
        break;
      }
      guard.next(page.items().hashCode());
      guard.count(page.items().size());
      page.items().stream().filter(isWanted).limit(most - wanted.size()).forEach(wanted::add);
      seen += page.items().size();
      if (page.total() >= 0 && seen >= page.total()) {
        break;
      }
    }
    return new Page<>(List.copyOf(wanted), total);
  }

  /** Sends a write once. {@code action} completes "Could not …". */
  <T> T write(
      String method, HttpUrl url, ApiFields body, String action, Function<ApiJson, T> reader) {
    return http.write(
        ApiRequest.of(method, url, body, action), response -> reader.apply(response.json()));
  }

  /** Sends a write whose answer is empty, and returns its status. */
  int send(String method, HttpUrl url, String action, Integer... tolerated) {
    return http.write(
        ApiRequest.of(method, url, null, action).tolerating(tolerated), GiteaApi::requireNoPage);
  }

  /** A proxy's sign-in page comes with a 200, and must not pass for a write that was made. */
  static int requireNoPage(ApiResponse response) {
    if (response.isSuccessful() && !response.text().isBlank()) {
      response.json();
    }
    return response.status();
  }

  /** Changes fields of a pull request, and returns it. */
  PullRequest edit(PullRequest pull, ApiFields fields, String action) {
    return write("PATCH", pullUrl(pull), fields, action, this::toPullRequest);
  }

  /** Returns the reference that leads back to a repository of this site. */
  RepoRef toRepo(ApiJson repository) {
    Endpoint endpoint = http.endpoint();
    String prefix = String.join("/", endpoint.site().web().pathSegments());
    try {
      return RepoRef.of(
          Gitea.NAME,
          endpoint.originFor(repo),
          (prefix.isEmpty() ? "" : prefix + "/") + repository.get("full_name").text());
    } catch (IllegalArgumentException e) {
      throw repository.mistake("must name a repository.");
    }
  }

  PullRequest toPullRequest(ApiJson pull) {
    ApiJson head = pull.get("head");
    ApiJson base = pull.get("base");
    PullRequest.Lifecycle ended =
        pull.get("merged").flag(false)
            ? PullRequest.Lifecycle.MERGED
            : PullRequest.Lifecycle.CLOSED;
    return PullRequest.builder()
        .ref(toRepo(base.get("repo")).pullRequest(pull.get("number").intValue()))
        .url(pull.get("html_url").text(""))
        .title(pull.get("title").text(""))
        .description(pull.get("body").text(""))
        .author(toAuthor(pull.get("user")).login())
        .state(pull.get("state").text().equals("open") ? PullRequest.Lifecycle.OPEN : ended)
        .draft(pull.get("draft").flag(false))
        .headSha(head.get("sha").text(""))
        // Once the branch is deleted, only the label keeps its name.
        .headBranch(head.get("label").text(head.get("ref").text("")))
        .baseSha(base.get("sha").text(""))
        .baseBranch(base.get("ref").text(""))
        .fromFork(!head.get("repo_id").text("").equals(base.get("repo_id").text("")))
        .build();
  }

  /** Gitea has no mark for a bot. Only its two built-in accounts are known, by their ids. */
  static Author toAuthor(ApiJson user) {
    return switch (user.get("id").text("-1")) {
      case "-1" -> new Author("ghost", Author.Kind.UNKNOWN);
      case "-2" -> new Author(user.get("login").text(), Author.Kind.BOT);
      default -> new Author(user.get("login").text(), Author.Kind.UNKNOWN);
    };
  }

  /** Maps what all comments share. Their time of update also moves when nothing was edited. */
  static Comment.Builder toComment(ApiJson comment, Source.Kind kind) {
    Instant created = comment.get("created_at").instant();
    Instant updated = comment.get("updated_at").instantOrNull();
    return Comment.builder()
        .id(comment.get("id").text())
        .kind(kind)
        .author(toAuthor(comment.get("user")))
        .body(comment.get("body").text(""))
        .url(comment.get("html_url").text(""))
        .createdAt(created)
        .updatedAt(created.equals(updated) ? null : updated);
  }
}
