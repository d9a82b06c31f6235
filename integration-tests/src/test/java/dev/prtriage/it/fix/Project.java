package dev.prtriage.it.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Faults;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A real repository behind a fake forge: a bare remote, a clone on the pull request's branch, and
 * no setting of the machine's.
 */
public final class Project {
  /** Allows no protocol that could leave the machine. */
  private static final String SETTINGS =
      """
      [user] name = Mia
      [user] email = mia@example.com
      [init] defaultBranch = main
      [init] templateDir =
      [protocol] allow = never
      [protocol "file"] allow = always
      [maintenance] auto = false
      [receive] autogc = false
      """;

  public final FakeForge forge;
  public final Path remote;
  public final Path clone;
  public final Map<String, String> environment = new HashMap<>();
  private final Path folder;

  /**
   * Commits {@code base} on main and {@code change} on feature, pushes both, and tells the forge.
   */
  public Project(
      FakeForge forge, Path folder, Map<String, String> base, Map<String, String> change) {
    this.forge = forge;
    this.folder = folder;
    this.remote = folder.resolve("remote.git");
    this.clone = folder.resolve("my clone");
    write(folder, "gitconfig", SETTINGS);
    environment.putAll(
        Map.of(
            "PATH",
            System.getenv("PATH"),
            "HOME",
            folder.toString(),
            "GIT_CONFIG_NOSYSTEM",
            "1",
            "GIT_CONFIG_GLOBAL",
            folder.resolve("gitconfig").toString()));
    run(folder, "init", "--bare", remote.toString());
    run(folder, "init", clone.toString());
    git("remote", "add", "origin", remote.toString());
    FakePullRequest pull = forge.pullRequest();
    pull.baseSha = commit(clone, base);
    forge.repository().commits.put(pull.baseSha, new TreeMap<>(base));
    git("switch", "--create", "feature");
    Map<String, String> files = new HashMap<>(base);
    files.putAll(change);
    pull.push(commit(clone, change), files);
    git("push", "--set-upstream", "origin", "main", "feature");
  }

  /** Opens a thread with a suggestion block. */
  FakeThread suggest(String path, int start, int end, String point, String replacement) {
    return forge
        .pullRequest()
        .thread("alice", path, start, end, point + "\n\n```suggestion\n" + replacement + "```");
  }

  /** Returns a plan that fixes every open finding. */
  Plan plan() {
    TriageResult result = client().run(forge.ref());
    Plan plan = Plan.propose(result);
    for (Finding finding : result.openFindings()) {
      plan = plan.decide(finding.id(), Decision.fix());
    }
    return plan;
  }

  Receipt fix() {
    return fix(plan(), FixOptions.defaults());
  }

  Receipt fix(Plan plan, FixOptions options) {
    return fix(plan, options, clone);
  }

  /** The forge learns of a push only while the client waits for it. */
  Receipt fix(Plan plan, FixOptions options, Path checkout) {
    forge.clock().after(Duration.ofMillis(500), this::tellForge);
    return client().fix(plan.approve(), open(checkout), options);
  }

  TriageClient client() {
    return forge.triage().build();
  }

  public GitCheckout open(Path checkout) {
    return GitCheckout.open(checkout, environment);
  }

  /** Shows the forge each commit of the remote's branch that it has not seen. */
  public void tellForge() {
    FakePullRequest pull = forge.pullRequest();
    for (String commit :
        run(remote, "rev-list", "--reverse", "--first-parent", pull.headSha() + "..feature")
            .lines()
            .toList()) {
      Map<String, String> changes = new HashMap<>();
      for (String path :
          run(remote, "diff", "--name-only", commit + "^", commit).lines().toList()) {
        changes.put(path, output(remote, "show", commit + ":" + path));
      }
      pull.push(commit, changes);
    }
  }

  /** Has the forge list the pushed commits with their messages, which it does not keep. */
  public void showMessages() {
    forge
        .faults()
        .rewrite(
            Faults.containing(forge.ref().number() + "/commits"),
            response ->
                FakeResponse.json(
                        forge.pullRequest().pushes.stream()
                            .map(FakePullRequest.Push::sha)
                            .filter(run(remote, "rev-list", "main..feature")::contains)
                            .map(this::listed)
                            .toList())
                    .header("X-Next-Page", ""));
  }

  private Map<String, Object> listed(String sha) {
    String message = run(remote, "log", "-1", "--format=%B", sha);
    return Map.of("sha", sha, "commit", Map.of("message", message), "id", sha, "message", message);
  }

  Path anotherClone(String name) {
    run(folder, "clone", "--branch", "feature", remote.toString(), name);
    return folder.resolve(name);
  }

  /** Pushes someone else's commit, of which the forge does not know yet. */
  String pushFromElsewhere(Map<String, String> files) {
    Path other = anotherClone("other" + files.hashCode());
    String commit = commit(other, files);
    run(other, "push");
    return commit;
  }

  String commit(Path checkout, Map<String, String> files) {
    files.forEach((path, text) -> write(checkout, path, text));
    run(checkout, "add", "--all");
    run(
        checkout,
        "-c",
        "user.name=Dana",
        "-c",
        "user.email=dana@example.com",
        "commit",
        "--allow-empty",
        "--message=Work");
    return run(checkout, "rev-parse", "HEAD");
  }

  /** Returns a file as the remote's branch has it. */
  String pushed(String path) {
    return output(remote, "show", "feature:" + path);
  }

  /** Returns the subjects of our commits on the remote's branch, oldest first. */
  public List<String> pushedFixes() {
    return run(remote, "log", "--reverse", "--no-merges", "--author=Mia", "--format=%s", "feature")
        .lines()
        .toList();
  }

  String status() {
    return git("status", "--porcelain");
  }

  String git(String... arguments) {
    return run(clone, arguments);
  }

  String run(Path where, String... arguments) {
    return output(where, arguments).strip();
  }

  private String output(Path where, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(where.toFile())
            .redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void hook(Path gitFolder, String name, String script) {
    assertThat(
            write(gitFolder, "hooks/" + name, "#!/bin/sh\n" + script + "\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
  }

  static Path write(Path folder, String path, String text) {
    try {
      Files.createDirectories(folder.resolve(path).getParent());
      return Files.writeString(folder.resolve(path), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns one step's outcomes, each as "result: detail". */
  static List<String> steps(Receipt receipt, String step) {
    return receipt.outcomes().stream()
        .filter(outcome -> outcome.step().equals(step))
        .map(outcome -> outcome.result() + ": " + outcome.detail())
        .toList();
  }
}
