/** The adapter for GitLab.com and self-managed GitLab. */
module dev.prtriage.gitlab {
  requires transitive dev.prtriage.core;
  requires transitive okhttp3;
  requires dev.prtriage.http;

  exports dev.prtriage.gitlab;

  provides dev.prtriage.forge.Forge with
      dev.prtriage.gitlab.GitLab;
}
