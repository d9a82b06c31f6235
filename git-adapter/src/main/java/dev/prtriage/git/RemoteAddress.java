package dev.prtriage.git;

import dev.prtriage.fix.Checkout;
import dev.prtriage.model.RepoRef;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A remote, and the repository that its address names.
 *
 * @param name what git takes for it: a remote's name or an address
 * @param site {@code https://host/path} with no credentials; null for a folder on this machine
 */
record RemoteAddress(String name, String url, @Nullable URI site) {
  private static final Pattern URL =
      Pattern.compile(
          "(?i)(https?|ssh|git|git\\+ssh|ssh\\+git)://(?:[^/]*@)?([\\w.-]+|\\[[\\p{XDigit}:]+])(:\\d*)?/+([\\w.+/-]+)");
  private static final Pattern SCP =
      Pattern.compile("(?:[^/@]+@)?([\\w.-]{2,}):(?!//)/?([\\w.+/-]+)");

  private static final Set<String> PUBLIC_HOSTS =
      Set.of("github.com", "gitlab.com", "codeberg.org");

  static RemoteAddress of(String name, String url) {
    return new RemoteAddress(name, url, siteOf(url));
  }

  static List<RemoteAddress> all(Git git) {
    return git.run("remote").lines().map(name -> named(git, name)).toList();
  }

  /**
   * Returns where the current branch is pushed. A forge's own tool may have set an address there,
   * in place of a remote.
   */
  static Optional<RemoteAddress> tracked(Git git) {
    return git.branch()
        .flatMap(
            branch ->
                git.setting("branch." + branch + ".pushRemote")
                    .or(() -> git.setting("branch." + branch + ".remote")))
        .filter(name -> !name.equals("."))
        .map(name -> named(git, name));
  }

  /** A branch that is pushed under its own name only started from what it tracks. */
  static Optional<Checkout.TrackedRef> trackedRef(Git git, String branch) {
    if (!git.run("for-each-ref", "--count=1", "refs/remotes/*/" + branch).isEmpty()
        && git.setting("branch." + branch + ".merge")
            .filter(ref -> ref.startsWith("refs/heads/"))
            .isPresent()) {
      return Optional.empty();
    }
    return git.setting("branch." + branch + ".remote")
        .map(name -> named(git, name).site())
        .flatMap(
            site ->
                git.setting("branch." + branch + ".merge")
                    .map(ref -> new Checkout.TrackedRef(site, ref)));
  }

  /** gh and glab mark a remote with "base", or with another repository's path on its host. */
  Optional<URI> chosenRepository(Git git) {
    return git.setting("remote." + name + ".gh-resolved")
        .or(() -> git.setting("remote." + name + ".glab-resolved"))
        .filter(choice -> !choice.startsWith("head"))
        .map(choice -> choice.replaceFirst("^base(:|$)", ""))
        .map(
            path ->
                site == null || path.isEmpty()
                    ? site
                    : site(site.getScheme(), site.getAuthority(), path));
  }

  /** A host with no dot may be a shorthand that the user's settings expand. */
  private static RemoteAddress named(Git git, String name) {
    RemoteAddress written = of(name, git.setting("remote." + name + ".url").orElse(name));
    if (written.host().contains(".")) {
      return written.withoutSshAlias(git);
    }
    return git.tryRun("remote", "get-url", "--", name)
        .map(url -> of(name, url))
        .filter(expanded -> expanded.site() != null)
        .orElse(written)
        .withoutSshAlias(git);
  }

  /**
   * Turns "github-work" into the host that SSH would use. A full name stays, unless it stands for a
   * public forge: a server's SSH host need not be its web host.
   */
  private RemoteAddress withoutSshAlias(Git git) {
    URI written = site;
    if (written == null || url.matches("(?is)(https?|git)://.*") || PUBLIC_HOSTS.contains(host())) {
      return this;
    }
    return SshSettings.hostName(git, host())
        .map(RemoteAddress::webHost)
        .filter(
            real ->
                PUBLIC_HOSTS.contains(real)
                    || (!host().contains(".") && real.matches("[\\w.-]*[a-z]")))
        .map(
            real ->
                new RemoteAddress(name, url, site("https", real, written.getPath().substring(1))))
        .orElse(this);
  }

  /**
   * Compares paths alone, since SSH may use another host, and lacks the path prefix of a server.
   */
  boolean pointsTo(RepoRef repo) {
    return site != null
        && ("/" + repo.path())
            .toLowerCase(Locale.ROOT)
            .endsWith(site.getPath().toLowerCase(Locale.ROOT));
  }

  boolean isOnHostOf(RepoRef repo) {
    return repo.origin() != null && host().equalsIgnoreCase(URI.create(repo.origin()).getHost());
  }

  /** Returns the address of another repository on the same server, reached the same way. */
  RemoteAddress sibling(RepoRef own, RepoRef other) {
    String path = Objects.requireNonNull(site).getPath().substring(1);
    int prefix = Math.min(own.path().length() - path.length(), other.path().length());
    String address =
        url.substring(0, url.lastIndexOf(path)) + other.path().substring(prefix) + ".git";
    return of(address, address);
  }

  private String host() {
    return site == null ? "" : site.getAuthority().replaceFirst(":\\d+$", "");
  }

  private static @Nullable URI siteOf(String url) {
    Matcher full = URL.matcher(url.strip());
    if (full.matches()) {
      String scheme = full.group(1).toLowerCase(Locale.ROOT);
      String port = full.group(3) == null || full.group(3).equals(":") ? "" : full.group(3);
      return scheme.startsWith("http")
          ? site(scheme, full.group(2) + port, full.group(4))
          : site("https", webHost(full.group(2)), full.group(4));
    }
    Matcher scp = SCP.matcher(url.strip());
    return scp.matches() ? site("https", webHost(scp.group(1)), scp.group(2)) : null;
  }

  /** Undoes the hosts for SSH over port 443, and aliases such as github.com-work. */
  private static String webHost(String host) {
    return host.replaceFirst(
        "(?i)^(?:ssh\\.|altssh\\.)?(git(?:hub|lab)\\.com)(?:-[\\w-]+)?$", "$1");
  }

  private static @Nullable URI site(String scheme, String host, String path) {
    try {
      return URI.create(
          scheme
              + "://"
              + host.toLowerCase(Locale.ROOT)
              + "/"
              + path.replaceFirst("(\\.git)?/*$", ""));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** Leaves out the address, which may hold a token. */
  @Override
  public String toString() {
    return String.valueOf(site);
  }
}
