package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that shape findings. */
final class ReadingOptions {
  @Option(
      names = "--rules",
      paramLabel = "FILE",
      order = 800,
      description =
          "Your team's rules, in JSON. Keep the file where a pull request cannot edit it.")
  List<String> ruleFiles = new ArrayList<>();

  @Option(
      names = "--trust-writers",
      order = 801,
      description = "Believe the answers that anyone with write access posted with pr-triage.")
  boolean trustWriters;

  @Option(
      names = "--trust",
      paramLabel = "LOGIN",
      split = ",",
      hideParamSyntax = true,
      order = 802,
      description = "Believe this account's answers too.")
  List<String> trustedAccounts = new ArrayList<>();

  @Option(
      names = "--bot",
      paramLabel = "LOGIN=NAME",
      split = ",",
      hideParamSyntax = true,
      order = 803,
      description = "Say which review bot an account is.")
  Map<String, String> bots = new LinkedHashMap<>();

  @Option(
      names = "--bot-profile",
      paramLabel = "FILE",
      order = 804,
      description = "The profile of a review bot of your own.")
  List<String> profileFiles = new ArrayList<>();

  @Option(
      names = "--phrases",
      paramLabel = "FILE",
      order = 805,
      description = "More phrases to read comments by, such as those of another language.")
  List<String> phraseFiles = new ArrayList<>();

  void configure(TriageBuilder builder, Invocation invocation) {
    ruleFiles.forEach(file -> builder.rules(invocation.path(file)));
    phraseFiles.forEach(file -> builder.phrases(invocation.path(file)));
    profileFiles.forEach(file -> builder.botProfile(invocation.path(file)));
    bots.forEach(builder::reviewerLogin);
    builder.trustAccounts(trustedAccounts.toArray(String[]::new)).trustWriters(trustWriters);
  }
}
