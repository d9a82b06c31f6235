package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.testing.InMemoryForge;
import dev.prtriage.testing.InMemoryPullRequest;
import dev.prtriage.testing.InMemoryThread;
import dev.prtriage.testing.RecordedWrite;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands as the launcher would, against a pull request with a major and a minor finding. */
abstract class CommandTestBase {
  static final String REF = "acme/shop#12";
  static final String CART = "class Cart {\n  int total;\n  String n;\n}\n";

  final InMemoryForge forge = new InMemoryForge();
  final InMemoryPullRequest pull = forge.pullRequest(REF).file("Cart.java", CART);
  final Map<String, String> environment = new HashMap<>(Map.of("PATH", System.getenv("PATH")));

  @TempDir Path folder;
  InMemoryThread overflow;
  InMemoryThread naming;

  record Run(int code, String out, String err) {}

  /** Opens the two threads. */
  final void review() {
    overflow =
        pull.thread(
            "alice",
            "Cart.java",
            2,
            "Major: the total overflows for large carts. Use a long.\n```suggestion\n  long total;\n```");
    naming =
        pull.thread("bob", "Cart.java", 3, "Minor: please rename this field to say what it holds.");
  }

  /** Makes a clone the working folder, and then opens the threads. */
  final void reviewInAClone() {
    folder = pull.cloneInto(folder);
    review();
  }

  final String id(InMemoryThread thread) {
    return forge.triage().build().run(pull.ref()).findings().stream()
        .filter(finding -> finding.source().commentId().equals(thread.id()))
        .findFirst()
        .orElseThrow()
        .id();
  }

  final List<RecordedWrite.Kind> writes() {
    return forge.writes().stream().map(RecordedWrite::kind).toList();
  }

  /** Runs with no terminal. */
  final Run run(String... args) {
    return piping("", args);
  }

  final Run piping(String input, String... args) {
    return run(Tty.NONE, stream(input), args);
  }

  /** Runs on a terminal of 80 columns, where the user types these lines when asked. */
  final Run typing(String lines, String... args) {

    return run(Tty.of(7, environment, () -> "80"), unannounced(lines), args);
  }

  final Run run(Tty tty, InputStream in, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(in, out, err, tty);
    int code =
        Main.run(new Invocation(terminal, environment, folder, this::builder), List.of(args));
    return new Run(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  TriageBuilder builder() {
    return forge.triage();
  }

  final String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  final void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns input that is there only once it is waited for. */
  private static InputStream unannounced(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)) {
      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
