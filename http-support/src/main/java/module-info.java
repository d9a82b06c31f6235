/** What the forge adapters share. It is not public API. */
@SuppressWarnings("module") // The adapters are compiled later.
module dev.prtriage.http {
  requires transitive dev.prtriage.core;
  requires transitive okhttp3;
  requires okio;

  exports dev.prtriage.http to
      dev.prtriage.github,
      dev.prtriage.gitlab,
      dev.prtriage.gitea;
}
