package dev.prtriage.github;

import dev.prtriage.forge.CallContext;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.Endpoint;
import dev.prtriage.http.Site;
import dev.prtriage.http.Token;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the token that the Enterprise variables or the {@code gh} tool hold for exactly one host. A
 * call opens a session for each write, so the answer of {@code gh} is kept for a minute.
 */
final class HostTokens {
  private static final List<String> ENTERPRISE_VARIABLES =
      List.of("GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN");
  private static final int GH_SECONDS = 5;

  private static final Duration KEPT_FOR = Duration.ofMinutes(1);
  private static final int MAX_KEPT = 100;

  private final Map<Question, Answer> answers = new ConcurrentHashMap<>();

  private record Question(String host, Map<String, String> environment) {}

  private record Answer(@Nullable Token token, Instant at) {}

  /** Gives an endpoint that has no token the one for its host, if there is one. */
  Endpoint complete(Endpoint endpoint, CallContext context) {
    Map<String, String> environment = context.environment();
    Site site = endpoint.site();
    // Whoever writes a reference must not be able to move a token from https to http.
    boolean downgraded =
        !endpoint.configured() && !site.api().isHttps() && !Addresses.isLoopback(site.api());
    if (endpoint.token() != null || downgraded) {
      return endpoint;
    }
    String host = Addresses.authority(new GitHubSites().webOf(site.api()));
    Token token =
        isEnterpriseHost(site, host, environment)
            ? Token.fromEnvironment(environment, ENTERPRISE_VARIABLES)
            : null;
    return new Endpoint(site, token != null ? token : fromGh(host, context), endpoint.configured());
  }

  private static boolean isEnterpriseHost(Site site, String host, Map<String, String> environment) {
    String named = environment.getOrDefault("GH_HOST", "").strip();
    return !GitHubSites.isCloud(site.api())
        && (named.isEmpty()
            ? Addresses.sameOrigin(site.api(), new GitHubSites().environmentSite(environment).api())
            : named.equalsIgnoreCase(host));
  }

  private @Nullable Token fromGh(String host, CallContext context) {
    Question question = new Question(host, context.environment());
    Instant now = context.clock().instant();
    Answer last = answers.get(question);
    if (last != null && now.isBefore(last.at().plus(KEPT_FOR))) {
      return last.token();
    }
    String output = askGh(host, context.environment());
    Token token;
    if (output != null) {
      token = output.isBlank() ? null : Token.of(output);
    } else if (last != null) {
      token = last.token(); // A gh that hangs once must not make the next write anonymous.
    } else {
      return null;
    }
    if (answers.size() >= MAX_KEPT) {
      answers.clear();
    }
    answers.put(question, new Answer(token, now));
    return token;
  }

  /** Returns the token, "" if gh is missing or not logged in, or null if it gave no answer. */
  private static @Nullable String askGh(String host, Map<String, String> environment) {
    Path gh = findGh(environment);
    if (gh == null) {
      return "";
    }
    ProcessBuilder command =
        new ProcessBuilder(gh.toString(), "auth", "token", "--hostname", host)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().clear();
    command.environment().putAll(environment);
    // gh would hand these out for whatever host it is asked about.
    command.environment().keySet().removeAll(ENTERPRISE_VARIABLES);
    command.environment().keySet().removeAll(new GitHubSites().tokenVariables());
    try {
      Process process = command.start();
      try (InputStream out = process.getInputStream()) {
        process.getOutputStream().close();
        if (!process.waitFor(GH_SECONDS, TimeUnit.SECONDS)) {
          return null;
        }
        return process.exitValue() == 0
            ? new String(out.readNBytes(out.available()), StandardCharsets.UTF_8)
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
  private static @Nullable Path findGh(Map<String, String> environment) {
    String name = File.separatorChar == '\\' ? "gh.exe" : "gh";
    for (String folder :
        environment
            .getOrDefault("PATH", environment.getOrDefault("Path", ""))
            .split(File.pathSeparator, -1)) {
      try {
        Path gh = Path.of(folder, name);
        if (!folder.isEmpty()
            && gh.isAbsolute()
            && Files.isRegularFile(gh)
            && Files.isExecutable(gh)) {
          return gh;
        }
      } catch (InvalidPathException ignored) {
        // A shell skips such an entry too.
      }
    }
    return null;
  }
}
