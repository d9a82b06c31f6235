package dev.prtriage.github;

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
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the token that the Enterprise variables or the {@code gh} tool hold for exactly one host.
 */
final class HostTokens {
  private static final List<String> ENTERPRISE_VARIABLES =
      List.of("GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN");
  private static final int GH_SECONDS = 5;

  private HostTokens() {}

  /** Gives an endpoint that has no token the one for its host, if there is one. */
  static Endpoint complete(Endpoint endpoint, Map<String, String> environment) {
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
    return new Endpoint(
        site, token != null ? token : askGh(host, environment), endpoint.configured());
  }

  private static boolean isEnterpriseHost(Site site, String host, Map<String, String> environment) {
    String named = environment.getOrDefault("GH_HOST", "").strip();
    return !GitHubSites.isCloud(site.api())
        && (named.isEmpty()
            ? Addresses.sameOrigin(site.api(), new GitHubSites().environmentSite(environment).api())
            : named.equalsIgnoreCase(host));
  }

  private static @Nullable Token askGh(String host, Map<String, String> environment) {
    Path gh = findGh(environment);
    if (gh == null) {
      return null;
    }
    ProcessBuilder command =
        new ProcessBuilder(gh.toString(), "auth", "token", "--hostname", host)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().clear();
    command.environment().putAll(environment);
    // gh would hand these out for whatever host it is asked about.
    command.environment().keySet().removeAll(ENTERPRISE_VARIABLES);
    command.environment().keySet().removeAll(new GitHubSites().tokenVariables());
    String token = output(command);
    return token.isBlank() ? null : Token.of(token);
  }

  /** Returns "" if gh is not logged in, fails or hangs: the call then goes on without a token. */
  private static String output(ProcessBuilder command) {
    try {
      Process process = command.start();
      try (InputStream out = process.getInputStream()) {
        process.getOutputStream().close();
        boolean succeeded =
            process.waitFor(GH_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
        return succeeded ? new String(out.readNBytes(out.available()), StandardCharsets.UTF_8) : "";
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      return "";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // The first request reports it.
      return "";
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
