package dev.prtriage.git;

import dev.prtriage.forge.Forge;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps forge tokens from child processes and out of reports. */
final class ForgeTokens {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(.*_)?(GH|GITHUB|GL|GLAB|GITLAB|GITEA|FORGEJO)_(.*_)?(TOKEN|PAT|PASSWORD|SECRET|KEY)"
              + "|ACTIONS_.*TOKEN|CI_.*(TOKEN|PASSWORD|JWT.*)|CI_REPOSITORY_URL|OAUTH_TOKEN|(GIT|SSH)_ASKPASS|SSH_AUTH_SOCK");
  private static final Pattern VALUE =
      Pattern.compile("(?:gh[pousr]_|github_pat_|gl(?:pat|cbt|dt|oas|ptt)-)[\\w.-]{16,}+");
  private static final Pattern USER_IN_URL = Pattern.compile("(?<=://)[^/@\\s]{1,500}+@");
  private static final Pattern CONFIG_NAME =
      Pattern.compile("GIT_CONFIG_(COUNT|PARAMETERS|KEY_\\d+|VALUE_\\d+)");
  private static final Pattern CONFIG_SECRET =
      Pattern.compile("(?i)authorization:|private-token:|://[^/@\\s]{1,500}+@");
  private static final int SHORTEST_TOKEN = 8;

  /** A validator or a reproducer runs with no client that could name them. */
  private static final Set<String> OF_INSTALLED_ADAPTERS =
      ServiceLoader.load(Forge.class).stream()
          .flatMap(adapter -> adapter.get().tokenVariables().stream())
          .collect(Collectors.toUnmodifiableSet());

  private ForgeTokens() {}

  /**
   * Returns the environment without forge tokens, under any name, and without credential helpers
   * such as the SSH agent.
   *
   * @param variables more names of tokens, beside the usual ones and those of the installed
   *     adapters
   */
  static Map<String, String> strip(Map<String, String> environment, Set<String> variables) {
    Predicate<String> isToken =
        NAME.asMatchPredicate().or(variables::contains).or(OF_INSTALLED_ADAPTERS::contains);
    List<String> secrets =
        environment.entrySet().stream()
            .filter(
                entry ->
                    isToken.test(entry.getKey())
                        && entry.getValue().strip().length() >= SHORTEST_TOKEN)
            .map(entry -> entry.getValue().strip())
            .toList();
    Predicate<String> holdsSecret =
        value -> VALUE.matcher(value).find() || secrets.stream().anyMatch(value::contains);
    Map<String, String> kept = new HashMap<>(environment);
    // git fails on a gap in its numbered settings, so they go or stay together.
    if (environment.entrySet().stream()
        .anyMatch(
            entry ->
                CONFIG_NAME.matcher(entry.getKey()).matches()
                    && (holdsSecret.test(entry.getValue())
                        || CONFIG_SECRET.matcher(entry.getValue()).find()))) {
      kept.keySet().removeIf(CONFIG_NAME.asMatchPredicate());
    }
    kept.entrySet()
        .removeIf(entry -> isToken.test(entry.getKey()) || holdsSecret.test(entry.getValue()));
    return kept;
  }

  static String redact(String text) {
    return USER_IN_URL.matcher(VALUE.matcher(text).replaceAll("***")).replaceAll("***@");
  }
}
