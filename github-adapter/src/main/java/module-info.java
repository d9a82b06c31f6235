/** The adapter for GitHub. Adding it to the class path or the module path is all the set-up. */
module dev.prtriage.github {
  requires transitive dev.prtriage.core;
  requires transitive okhttp3;
  requires dev.prtriage.http;

  exports dev.prtriage.github;

  provides dev.prtriage.forge.Forge with
      dev.prtriage.github.GitHub;
}
