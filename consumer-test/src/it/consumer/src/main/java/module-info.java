module example {
  requires dev.prtriage.core;
  requires dev.prtriage.github;
  requires jdk.httpserver;

  provides dev.prtriage.parser.ReviewerParser with
      example.LintBotParser;
}
