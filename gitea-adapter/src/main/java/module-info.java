/** The adapter for Gitea. */
module dev.prtriage.gitea {
  requires transitive dev.prtriage.core;
  requires transitive okhttp3;
  requires dev.prtriage.http;

  exports dev.prtriage.gitea;

  provides dev.prtriage.forge.Forge with
      dev.prtriage.gitea.Gitea;
}
