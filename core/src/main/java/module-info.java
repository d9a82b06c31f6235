/** Turns a pull request's review feedback into one ranked, checked list of findings. */
@SuppressWarnings("module") // The adapters that packages are exported to are compiled later.
module dev.prtriage.core {
  requires transitive org.jspecify;
  requires com.squareup.moshi;
  requires okio;
  requires org.commonmark;
  requires static org.immutables.value.annotations;

  exports dev.prtriage;
  exports dev.prtriage.backlog;
  exports dev.prtriage.fix;
  exports dev.prtriage.forge;
  exports dev.prtriage.merge;
  exports dev.prtriage.model;
  exports dev.prtriage.parser;
  exports dev.prtriage.plan;
  exports dev.prtriage.policy;
  exports dev.prtriage.pulls;
  exports dev.prtriage.result;
  exports dev.prtriage.snapshot;
  exports dev.prtriage.internal.diff to
      dev.prtriage.github,
      dev.prtriage.gitlab;
  exports dev.prtriage.internal.json to
      dev.prtriage.http,
      dev.prtriage.github,
      dev.prtriage.gitlab,
      dev.prtriage.git;
  exports dev.prtriage.internal.text to
      dev.prtriage.http,
      dev.prtriage.github,
      dev.prtriage.gitlab,
      dev.prtriage.git;
  exports dev.prtriage.internal.util to
      dev.prtriage.http,
      dev.prtriage.github;

  uses dev.prtriage.forge.Forge;
  uses dev.prtriage.parser.ReviewerParser;
}
