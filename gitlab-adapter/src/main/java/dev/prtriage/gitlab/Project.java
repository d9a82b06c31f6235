package dev.prtriage.gitlab;

import dev.prtriage.http.Addresses;
import dev.prtriage.http.Endpoint;
import dev.prtriage.http.Site;
import dev.prtriage.model.RepoRef;
import okhttp3.HttpUrl;

/**
 * A project on its site.
 *
 * @param origin the origin to put in references
 * @param prefix the site's path prefix with a final slash, or ""; only web addresses hold it
 * @param path the project's path, as the API knows it
 */
record Project(String origin, String prefix, String path) {
  static Project of(RepoRef repo, Endpoint endpoint) {
    String origin = endpoint.originFor(repo);
    String prefix = prefixAt(origin, endpoint.site());
    boolean prefixed =
        repo.origin() != null && repo.path().regionMatches(true, 0, prefix, 0, prefix.length());
    return new Project(
        origin, prefix, prefixed ? repo.path().substring(prefix.length()) : repo.path());
  }

  private static String prefixAt(String origin, Site site) {
    HttpUrl web = site.web();
    String prefix =
        origin.endsWith("://" + Addresses.authority(web))
            ? String.join("/", web.pathSegments())
            : "";
    return prefix.isEmpty() ? "" : prefix + "/";
  }

  /** Returns the reference that leads back here, by the name that GitLab gave if that is usable. */
  RepoRef ref(String currentPath) {
    try {
      return RepoRef.of(
          GitLab.NAME, origin, prefix + (currentPath.contains("/") ? currentPath : path));
    } catch (IllegalArgumentException unusable) {
      return RepoRef.of(GitLab.NAME, null, path);
    }
  }
}
