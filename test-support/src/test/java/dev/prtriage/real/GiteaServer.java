package dev.prtriage.real;

import dev.prtriage.internal.json.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** One Gitea for all tests of a JVM. It is offline, on loopback, and ends with the JVM. */
public final class GiteaServer {
  /** The most items in one answer. It is small, so that a short list already has several pages. */
  public static final int PAGE = 4;

  /** Owns every repository. */
  static final String ORGANISATION = "acme";

  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final String SETTINGS =
      """
      RUN_MODE = prod
      [server]
      HTTP_ADDR = 127.0.0.1
      HTTP_PORT = %d
      ROOT_URL = %s
      OFFLINE_MODE = true
      DISABLE_SSH = true
      [database]
      DB_TYPE = sqlite3
      SQLITE_JOURNAL_MODE = WAL
      SQLITE_TIMEOUT = 60000
      MAX_IDLE_CONNS = 64
      [security]
      INSTALL_LOCK = true
      PASSWORD_HASH_ALGO = pbkdf2$1$32
      [api]
      DEFAULT_PAGING_NUM = %d
      MAX_RESPONSE_ITEMS = %<d
      [queue]
      TYPE = channel
      [indexer]
      ISSUE_INDEXER_TYPE = db
      [repository]
      DEFAULT_BRANCH = main
      DISABLE_MIGRATIONS = true
      [repository.signing]
      SIGNING_KEY = none
      [git.config]
      core.hooksPath = %s
      [picture]
      DISABLE_GRAVATAR = true
      ENABLE_FEDERATED_AVATAR = false
      [oauth2]
      ENABLED = false
      [actions]
      ENABLED = false
      [cron.update_checker]
      ENABLED = false
      [webhook]
      ALLOWED_HOST_LIST = loopback
      [log]
      LEVEL = Warn
      """;

  private static @Nullable GiteaServer shared;

  private final String password = UUID.randomUUID().toString();
  private final Map<String, GiteaAccount> accounts = new ConcurrentHashMap<>();
  private final List<String> command = new ArrayList<>();
  private final Path home;
  private final HttpUrl url;
  private final GiteaAccount admin;
  private final String writers;
  private volatile @Nullable Process process;

  private GiteaServer(Path binary) throws IOException {
    home = Files.createTempDirectory("gitea").toRealPath();
    Runtime.getRuntime().addShutdownHook(new Thread(this::discard));
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      url = HttpUrl.get("http://127.0.0.1:" + free.getLocalPort());
    }
    Path settings =
        Files.writeString(
            home.resolve("app.ini"), SETTINGS.formatted(url.port(), url, PAGE, quickHooks()));
    Path program = binary;
    if (Files.getOwner(home).getName().equals("root")) {
      // Gitea does not run as root. Another user may not be able to reach root's copy of it.
      program = Files.copy(binary, home.resolve("gitea"));
      finish(new ProcessBuilder("chown", "-R", "nobody", home.toString()));
      command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
    }
    command.addAll(
        List.of(
            program.toString(), "--work-path", home.toString(), "--config", settings.toString()));
    finish(gitea("migrate"));
    finish(
        gitea(
            "admin",
            "user",
            "create",
            "--admin",
            "--username=admin",
            "--password=" + password,
            "--email=admin@example.invalid",
            "--must-change-password=false"));
    start();
    admin = new GiteaAccount(url, "admin", password);
    admin.send("POST", "orgs", new JsonObject().put("username", ORGANISATION));
    writers =
        admin
            .send(
                "POST",
                "orgs/" + ORGANISATION + "/teams",
                new JsonObject()
                    .put("name", "writers")
                    .put("permission", "write")
                    .put("includes_all_repositories", true)
                    .put("units", List.of("repo.code", "repo.issues", "repo.pulls")))
            .get("id")
            .text();
    Stream.of("me", "dana", "alice", "bob", "carol").forEach(this::writer);
  }

  /** Returns the running server. */
  public static synchronized GiteaServer shared() {
    try {
      if (shared == null) {
        shared = new GiteaServer(binary().orElseThrow());
      } else if (shared.process == null) {
        shared.start();
      }
      return shared;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Optional<Path> binary() {
    String named = System.getenv().getOrDefault("GITEA_BIN", "");
    return named.isEmpty()
        ? Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, "gitea").toAbsolutePath())
            .filter(Files::isExecutable)
            .findFirst()
        : Optional.of(Path.of(named).toAbsolutePath());
  }

  /** Waits for what the server works out in the background. */
  public static void await(String what, BooleanSupplier condition) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("Waited in vain until " + what + ".");
      }
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }

  public HttpUrl url() {
    return url;
  }

  public GiteaAccount admin() {
    return admin;
  }

  /** Returns an account that may push to every repository. It is made on first use. */
  public GiteaAccount writer(String login) {
    return accounts.computeIfAbsent(
        login,
        unknown -> {
          GiteaAccount account = newAccount(login);
          admin.send("PUT", "teams/" + writers + "/members/" + login, new JsonObject());
          return account;
        });
  }

  /** Returns an account that may only read and comment. It is made on first use. */
  public GiteaAccount reader(String login) {
    return accounts.computeIfAbsent(login, this::newAccount);
  }

  /** Ends the server at once, as a crash would. {@link #shared} starts it again. */
  public synchronized void kill() {
    Process running = process;
    if (running != null) {
      List<ProcessHandle> children = running.descendants().toList();
      running.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
      process = null;
    }
  }

  /** Gives a repository all of Gitea's git hooks, as on any other server. */
  void useAllHooks(String repository) throws IOException {
    Path config = home.resolve("data/gitea-repositories/" + repository + ".git/config");
    Files.writeString(config, "[core]\n\thooksPath = hooks\n", StandardOpenOption.APPEND);
  }

  /**
   * Each push starts the large program three times as a git hook, which would be most of a test's
   * time. Two of them only refuse pushes, and the third does nothing for Gitea's own.
   */
  private Path quickHooks() throws IOException {
    Path hook = Files.createDirectory(home.resolve("hooks")).resolve("post-receive");
    Files.writeString(
        hook,
        """
        #!/bin/sh
        [ "$GITEA_INTERNAL_PUSH" = true ] || GOGC=off exec hooks/post-receive.d/gitea
        """);
    Files.setPosixFilePermissions(hook, PosixFilePermissions.fromString("rwxr-xr-x"));
    return hook.getParent();
  }

  private GiteaAccount newAccount(String login) {
    admin.send(
        "POST",
        "admin/users",
        new JsonObject()
            .put("username", login)
            .put("email", login + "@example.invalid")
            .put("password", password)
            .put("must_change_password", false));
    return new GiteaAccount(url, login, password);
  }

  private void start() throws IOException {
    Process started = logged(gitea("web"));
    process = started;
    await("Gitea is up", () -> !started.isAlive() || GiteaAccount.isUp(url));
    if (!started.isAlive()) {
      throw failure();
    }
  }

  private ProcessBuilder gitea(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(command.stream(), Stream.of(arguments)).toList());
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder.environment().put("HOME", home.toString());
    builder.environment().put("USER", "gitea");
    builder.environment().put("GOGC", "400");

    return builder;
  }

  private Process logged(ProcessBuilder builder) throws IOException {
    return builder
        .directory(home.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(home.resolve("gitea.log").toFile()))
        .start();
  }

  private void finish(ProcessBuilder builder) throws IOException {
    if (logged(builder).onExit().join().exitValue() != 0) {
      throw failure();
    }
  }

  private IOException failure() throws IOException {
    return new IOException("Gitea did not start:\n" + Files.readString(home.resolve("gitea.log")));
  }

  private void discard() {
    kill();
    try (Stream<Path> files = Files.walk(home)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
