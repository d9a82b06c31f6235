package dev.prtriage.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The written forms of references. */
final class References {
  private static final String GITHUB = "github";
  private static final String GITLAB = "gitlab";
  private static final String GITEA = "gitea";
  private static final int LONGEST = 4096;

  private static final Pattern FORGE = Pattern.compile("[a-z][a-z0-9]*");
  private static final Pattern ORIGIN =
      Pattern.compile("https?://([a-z0-9][a-z0-9._-]*|\\[[0-9a-f:.]+])(:\\d{1,5})?");
  private static final Pattern SEGMENT = Pattern.compile("(?!\\.\\.?$)(?!-$)[\\w.+-]+");
  private static final Pattern NAMED_FORGE =
      Pattern.compile("(?i)([a-z][a-z0-9]*):(?!//|\\d+/)(.+)");
  private static final Pattern URL =
      Pattern.compile("(?i)(https?://)?([^/?#\\s]+)/([^?#]*)([?#].*)?");
  private static final Pattern SHORT = Pattern.compile("(\\S+?) ?([#!]) ?(\\d{1,9})");
  private static final Pattern PULL_PATH =
      Pattern.compile("(?i)([^/]+/[^/]+)/pull/(\\d{1,9})(?:\\.diff|\\.patch|/.*)?");
  private static final Pattern MERGE_PATH =
      Pattern.compile("(?i)(.+?)(?:/-)?/merge_requests/(\\d{1,9})(?:\\.diff|\\.patch|/.*)?");
  private static final Pattern PULLS_PATH =
      Pattern.compile(
          "(?i)(?!(?:api/v\\d/)?repos/.+/.+/pulls/)(.+?/[^/]+)/pulls/(\\d{1,9})(?:\\.diff|\\.patch|/.*)?");
  private static final Pattern MARKDOWN_LINK = Pattern.compile("\\[[^\\]]*]\\((.+)\\)");
  private static final Pattern WRAPPING =
      Pattern.compile("^[\\s\\p{Z}\\p{Cf}<(\"'`]+|[\\s\\p{Z}\\p{Cf}>)\"'`.,;]+$");

  private References() {}

  static PrRef pullRequest(String text) {
    String forms =
        "https://github.com/owner/repo/pull/12, owner/repo#12, https://gitlab.com/group/project/-/merge_requests/12 or group/project!12";
    return read(text, "pull request", forms, References::readPullRequest);
  }

  static RepoRef repository(String text) {
    String forms =
        "owner/repo, group/sub/project, gitlab:group/project, https://github.com/owner/repo or, for your own host, github:https://git.example.com/owner/repo";
    return read(text, "repository", forms, bare -> readRepository(bare, true));
  }

  private static <T> T read(String text, String kind, String forms, Function<String, T> reader) {
    try {
      return reader.apply(unwrap(text));
    } catch (IllegalArgumentException e) {
      // A pasted URL may hold a token, before the host or in the query.
      String shown =
          text.substring(0, Math.min(text.length(), LONGEST))
              .replaceAll("[^/\\s]*@", "…@")
              .replaceAll("\\?\\S*", "?…")
              .replaceAll("\\p{Cntrl}", " ");
      throw new IllegalArgumentException(
          "\"%.200s\" is not a %s reference. %s Use %s."
              .formatted(shown, kind, e.getMessage(), forms));
    }
  }

  private static PrRef readPullRequest(String text) {
    Matcher url = URL.matcher(text.replaceFirst("(?i)^gitea:(?=https?://.*/pulls/)", ""));
    if (url.matches() && isSite(url)) {
      Matcher pull = PULL_PATH.matcher(url.group(3));
      if (pull.matches() && !url.group(3).contains("/-/merge_requests/")) {
        return RepoRef.of(GITHUB, origin(url), pull.group(1))
            .pullRequest(Integer.parseInt(pull.group(2)));
      }
      Matcher merge = MERGE_PATH.matcher(url.group(3));
      if (merge.matches()) {
        return RepoRef.of(GITLAB, origin(url), merge.group(1))
            .pullRequest(Integer.parseInt(merge.group(2)));
      }
      Matcher pulls = PULLS_PATH.matcher(url.group(3));
      if (pulls.matches() && !isPublicHost(url.group(2))) {
        return RepoRef.of(GITEA, origin(url), pulls.group(1))
            .pullRequest(Integer.parseInt(pulls.group(2)));
      }
    }
    Matcher brief = SHORT.matcher(text);
    if (!brief.matches()) {
      throw new IllegalArgumentException("It names no pull request's number.");
    }
    String repo = brief.group(1);
    String forge = brief.group(2).equals("!") ? GITLAB : GITHUB;
    return readRepository(NAMED_FORGE.matcher(repo).matches() ? repo : forge + ":" + repo, false)
        .pullRequest(Integer.parseInt(brief.group(3)));
  }

  private static RepoRef readRepository(String text, boolean mayNameAPage) {
    Matcher named = NAMED_FORGE.matcher(text);
    String rest = named.matches() ? named.group(2) : text;
    Matcher url = URL.matcher(rest);
    boolean hasSite = url.matches() && (url.group(1) != null || isPublicHost(url.group(2)));
    String origin = hasSite ? origin(url) : null;
    String path = hasSite ? url.group(3) : rest;
    String forge =
        named.matches() ? named.group(1).toLowerCase(Locale.ROOT) : guessForge(origin, path);
    if (hasSite && mayNameAPage) {
      path =
          switch (forge) {
            case GITHUB -> path.replaceFirst("^([^/]+/[^/]+)/.*", "$1");
            case GITEA ->
                path.replaceFirst(
                    "^([^/]+/.+?)/(?:(?:pulls|issues)(?:/\\d.*|/)?|src/.+/.*)$", "$1");
            default -> path.replaceFirst("/-/.*", "");
          };
    }
    path = path.replaceFirst("(\\.git)?/?$", "");
    if (forge.equals(GITHUB) && path.indexOf('/') != path.lastIndexOf('/')) {
      throw new IllegalArgumentException("A GitHub repository is owner/repo, with one slash.");
    }
    return RepoRef.of(forge, origin, path);
  }

  private static String guessForge(@Nullable String origin, String path) {
    if (origin == null) {
      return path.replaceFirst("/$", "").split("/", -1).length > 2 ? GITLAB : GITHUB;
    }
    String site = origin.toLowerCase(Locale.ROOT);
    if (path.contains("/-/") || site.contains(GITLAB)) {
      return GITLAB;
    }
    if (site.contains(GITHUB) || site.endsWith(".ghe.com")) {
      return GITHUB;
    }
    if (site.contains(GITEA)) {
      return GITEA;
    }
    throw new IllegalArgumentException("The host does not tell which forge it runs.");
  }

  private static boolean isSite(Matcher url) {
    return url.group(1) != null || url.group(2).contains(".");
  }

  private static boolean isPublicHost(String host) {
    return host.matches("(?i)(www\\.)?git(hub|lab)\\.com");
  }

  private static String origin(Matcher url) {
    String host = url.group(2);
    return (url.group(1) == null ? "https://" : url.group(1))
        + (isPublicHost(host) ? host.replaceFirst("(?i)^www\\.", "") : host);
  }

  private static String unwrap(String text) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException("It is longer than " + LONGEST + " characters.");
    }
    Matcher link = MARKDOWN_LINK.matcher(text.strip());
    return WRAPPING.matcher(link.matches() ? link.group(1) : text).replaceAll("");
  }

  static String checkedForge(String forge) {
    if (!FORGE.matcher(forge).matches()) {
      throw new IllegalArgumentException("A forge's name is lower-case letters and digits.");
    }
    return forge;
  }

  static String checkedOrigin(String origin) {
    String normal = origin.toLowerCase(Locale.ROOT);
    if (!ORIGIN.matcher(normal).matches()) {
      throw new IllegalArgumentException(
          "A site is http(s)://host[:port], with no user or password.");
    }
    return normal.replaceFirst(normal.startsWith("https") ? ":443$" : ":80$", "");
  }

  static String checkedPath(String path) {
    String[] segments = path.split("/", -1);
    if (segments.length < 2 || !Arrays.stream(segments).allMatch(SEGMENT.asMatchPredicate())) {
      throw new IllegalArgumentException(
          "A repository's path is two or more names of letters, digits, '.', '_' and '-'.");
    }
    return path;
  }

  static char sign(RepoRef repo) {
    return repo.forge().equals(GITLAB) ? '!' : '#';
  }

  static String format(RepoRef repo) {
    String origin = repo.origin();
    String text = origin == null ? repo.path() : origin + "/" + repo.path();
    boolean evident =
        origin == null
            ? guessForge(null, repo.path()).equals(repo.forge())
            : origin.equals("https://" + repo.forge() + ".com")
                && isPublicHost(repo.forge() + ".com");
    return evident ? text : repo.forge() + ":" + text;
  }

  static String format(PrRef ref) {
    RepoRef repo = ref.repo();
    String route =
        switch (repo.forge()) {
          case GITHUB -> "/pull/";
          case GITLAB -> "/-/merge_requests/";
          case GITEA -> repo.origin() == null ? null : "/pulls/";
          default -> null;
        };
    if (route == null) {
      return repo + "#" + ref.number();
    }
    return repo.origin() == null
        ? ref.shortForm()
        : repo.origin() + "/" + repo.path() + route + ref.number();
  }
}
