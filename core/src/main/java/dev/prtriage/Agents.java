package dev.prtriage;

import dev.prtriage.model.Agent;
import java.util.List;
import java.util.Map;

/** Tells from the environment which coding agent started this process. */
final class Agents {
  // The profiles come first: people set them on purpose, while the rest leak into nested agents.
  private static final List<Map.Entry<String, Agent>> SIGNS =
      List.of(
          Map.entry("CODEX_PROFILE", Agent.CODEX),
          Map.entry("GEMINI_PROFILE", Agent.GEMINI),
          Map.entry("CODEX_THREAD_ID", Agent.CODEX),
          Map.entry("CODEX_SANDBOX", Agent.CODEX),
          Map.entry("CODEX_SANDBOX_NETWORK_DISABLED", Agent.CODEX),
          Map.entry("GEMINI_CLI", Agent.GEMINI),
          Map.entry("CLAUDECODE", Agent.CLAUDE),
          Map.entry("CLAUDE_CODE_ENTRYPOINT", Agent.CLAUDE));

  private Agents() {}

  static Agent detect(Map<String, String> environment) {
    return SIGNS.stream()
        .filter(sign -> !environment.getOrDefault(sign.getKey(), "").isBlank())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(Agent.UNKNOWN);
  }
}
