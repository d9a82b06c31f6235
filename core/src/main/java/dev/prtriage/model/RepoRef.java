package dev.prtriage.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names a repository. Equal references are those that read the same apart from letter case. */
public final class RepoRef {
  private final String forge;
  private final @Nullable String origin;
  private final String path;

  private RepoRef(String forge, @Nullable String origin, String path) {
    this.forge = forge;
    this.origin = origin;
    this.path = path;
  }

  /**
   * Reads {@code owner/repo} (GitHub), {@code group/sub/project} (GitLab) or a repository's URL.
   * Where neither tells the forge, name it in front: {@code gitlab:group/project}, {@code
   * github:https://git.example.com/owner/repo}.
   *
   * @throws IllegalArgumentException for anything else, showing the forms that work
   */
  public static RepoRef parse(String text) {
    return References.repository(text);
  }

  /**
   * Makes a reference from its parts, which {@link #forge()}, {@link #origin()} and {@link #path()}
   * describe.
   *
   * @throws IllegalArgumentException if a part is malformed
   */
  public static RepoRef of(String forge, @Nullable String origin, String path) {
    return new RepoRef(
        References.checkedForge(forge),
        origin == null ? null : References.checkedOrigin(origin),
        References.checkedPath(path));
  }

  /** Returns the kind of forge: "github", "gitlab", "gitea", or another adapter's name. */
  public String forge() {
    return forge;
  }

  /** Returns the site's scheme, host and port, in lower case; null for the configured site. */
  public @Nullable String origin() {
    return origin;
  }

  /** Returns the path below the origin, such as "acme/shop". It includes a server's path prefix. */
  public String path() {
    return path;
  }

  /** Returns the reference of one of its pull requests. */
  public PrRef pullRequest(int number) {
    return new PrRef(this, number);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RepoRef that && key().equals(that.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  private String key() {
    return toString().toLowerCase(Locale.ROOT);
  }

  /** Returns text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return References.format(this);
  }
}
