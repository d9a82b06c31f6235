package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/** The coding agent that a call was made for. */
public enum Agent {
  /** Claude Code. */
  CLAUDE,
  /** OpenAI Codex. */
  CODEX,
  /** Gemini CLI. */
  GEMINI,
  /** Another agent, or none. */
  UNKNOWN;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
