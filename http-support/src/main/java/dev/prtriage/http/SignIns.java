package dev.prtriage.http;

import dev.prtriage.forge.CallContext;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * Asks a forge's own tool, such as {@code gh}, for the token that it holds for a host. A call opens
 * a session for each write, so an answer is kept for a minute.
 */
public final class SignIns {
  private static final int TOOL_SECONDS = 5;
  private static final Duration KEPT_FOR = Duration.ofMinutes(1);
  private static final int MAX_KEPT = 100;

  private final String tool;
  private final List<String> arguments;
  private final UnaryOperator<Map<String, String>> toolEnvironment;
  private final Map<Question, Answer> answers = new ConcurrentHashMap<>();

  private record Question(String host, Map<String, String> environment) {}

  private record Answer(String token, Instant at) {}

  /**
   * Names the command, to which the host is appended.
   *
   * @param toolEnvironment takes a copy of the environment, and removes the variables that the tool
   *     would hand out for whatever host it is asked about
   */
  public SignIns(
      String tool, List<String> arguments, UnaryOperator<Map<String, String>> toolEnvironment) {
    this.tool = tool;
    this.arguments = arguments;
    this.toolEnvironment = toolEnvironment;
  }

  /** Whoever writes a reference must not be able to move a token from https to http. */
  public static boolean mayComplete(Endpoint endpoint) {
    HttpUrl api = endpoint.site().api();
    return endpoint.token() == null
        && (endpoint.configured() || api.isHttps() || Addresses.isLoopback(api));
  }

  /**
   * Returns the token, "" if the tool is missing or not signed in, or null if it gave no answer.
   */
  public @Nullable String token(String host, CallContext context) {
    Question question = new Question(host, context.environment());
    Instant now = context.clock().instant();
    Answer last = answers.get(question);
    if (last != null && now.isBefore(last.at().plus(KEPT_FOR))) {
      return last.token();
    }
    String token = ask(host, context.environment());
    if (token == null) {
      if (last == null) {
        return null;
      }
      token = last.token(); // A tool that hangs once must not make the next write anonymous.
    }
    if (answers.size() >= MAX_KEPT) {
      answers.clear();
    }
    answers.put(question, new Answer(token, now));
    return token;
  }

  private @Nullable String ask(String host, Map<String, String> environment) {
    Path program = find(environment);
    if (program == null) {
      return "";
    }
    List<String> words = new ArrayList<>(List.of(program.toString()));
    words.addAll(arguments);
    words.add(host);
    ProcessBuilder command =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().clear();
    command.environment().putAll(toolEnvironment.apply(new HashMap<>(environment)));
    try {
      Process process = command.start();
      try (InputStream out = process.getInputStream()) {
        process.getOutputStream().close();
        if (!process.waitFor(TOOL_SECONDS, TimeUnit.SECONDS)) {
          return null;
        }
        return process.exitValue() == 0
            ? new String(out.readNBytes(out.available()), StandardCharsets.UTF_8).strip()
            : "";
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // The first request reports it.
      return null;
    }
  }

  /**
   * Searches the given environment's path. Relative entries could find a pull request's own file.
   */
  private @Nullable Path find(Map<String, String> environment) {
    String name = File.separatorChar == '\\' ? tool + ".exe" : tool;
    for (String folder :
        environment
            .getOrDefault("PATH", environment.getOrDefault("Path", ""))
            .split(File.pathSeparator, -1)) {
      try {
        Path program = Path.of(folder, name);
        if (!folder.isEmpty()
            && program.isAbsolute()
            && Files.isRegularFile(program)
            && Files.isExecutable(program)) {
          return program;
        }
      } catch (InvalidPathException ignored) {
        // A shell skips such an entry too.
      }
    }
    return null;
  }
}
