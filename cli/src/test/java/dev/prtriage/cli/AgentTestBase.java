package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Puts shell scripts in the place of agents. */
abstract class AgentTestBase extends CommandTestBase {
  @TempDir Path home;

  @BeforeEach
  final void findAgentsAtHome() {
    environment.put("HOME", home.toString());
    environment.put("PATH", home + ":" + System.getenv("PATH"));
  }

  /** Installs a program that counts its calls, and has its prompt in the variable "prompt". */
  final void agent(String name, String script) throws IOException {
    Path file = home.resolve(name);
    Files.writeString(
        file,
        """
        #!/bin/sh
        prompt=$(cat)
        echo "$*" >>"$0.calls"
        printf '%%s\\n' "$prompt" >>"$0.prompts"
        %s
        """
            .formatted(script));
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  static String answering(String json) {
    return "cat <<'END'\n" + json.strip() + "\nEND";
  }

  /** Returns the arguments of each call. */
  final List<String> calls(String name) throws IOException {
    Path file = home.resolve(name + ".calls");
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  final String atHome(String file) throws IOException {
    return Files.readString(home.resolve(file));
  }

  static String words(String wrapped) {
    return wrapped.replaceAll("\\s+", " ");
  }
}
