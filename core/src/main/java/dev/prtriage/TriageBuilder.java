package dev.prtriage;

import dev.prtriage.forge.Forge;
import dev.prtriage.forge.Sleeper;
import dev.prtriage.internal.cues.Phrases;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.reviewers.Profile;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.check.Checker;
import dev.prtriage.internal.steps.decide.Decider;
import dev.prtriage.internal.steps.parse.FeedbackParser;
import dev.prtriage.internal.steps.rank.Filter;
import dev.prtriage.internal.steps.state.States;
import dev.prtriage.internal.workflow.Batch;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.internal.workflow.triage.Pipeline;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.ReviewerParser;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.policy.Policy;
import dev.prtriage.policy.Rule;
import dev.prtriage.policy.Rules;
import dev.prtriage.policy.Validator;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets up a {@link TriageClient}. Every setting has a default. Not thread-safe; the client is. */
public final class TriageBuilder {
  private final List<Forge> forges = new ArrayList<>();
  private final List<ReviewerParser> parsers = new ArrayList<>();
  private final Map<String, String> reviewerLogins = new LinkedHashMap<>();
  private final List<Profile> profiles = new ArrayList<>();
  private Map<String, String> environment = System.getenv();
  private Clock clock = Clock.systemUTC();
  private Sleeper sleeper = duration -> TimeUnit.MILLISECONDS.sleep(duration.toMillis());
  private Supplier<Phrases> phrases = Phrases::builtIn;
  private Duration timeout = Duration.ofSeconds(60);
  private int concurrency = 4;
  private @Nullable Agent agent;
  private CodeCheckOptions checks = CodeCheckOptions.defaults();
  private final List<Rule> rules = new ArrayList<>();
  private @Nullable Validator validator;
  private @Nullable Validator secondLook;
  private Policy policy = Policy.standard();
  private Set<String> onlyReviewers = Set.of();
  private Severity minimumSeverity = Severity.NITPICK;

  private boolean requireResolvedThreads;
  private Trust trust = Trust.OWN_ACCOUNT;

  TriageBuilder() {}

  /**
   * Adds an adapter with its own address, token or HTTP client, such as {@code
   * GitHub.builder().token(token).build()}. These are tried in order, before the adapters on the
   * class path. Add one for each site.
   */
  public TriageBuilder forge(Forge forge) {
    forges.add(Objects.requireNonNull(forge, "forge"));
    return this;
  }

  /**
   * Adds a parser for a reviewer's comments. These are tried in order, before the parsers on the
   * class path and the built-in ones.
   */
  public TriageBuilder parser(ReviewerParser parser) {
    parsers.add(Objects.requireNonNull(parser, "parser"));
    return this;
  }

  /**
   * Says that an account is a review bot, such as {@code reviewerLogin("ci-review", "coderabbit")}.
   * Bots have no fixed login on GitLab. The name is a known bot's, your own parser's, or any other.
   */
  public TriageBuilder reviewerLogin(String login, String reviewer) {
    reviewerLogins.put(
        Objects.requireNonNull(login, "login"), Objects.requireNonNull(reviewer, "reviewer"));
    return this;
  }

  /**
   * Adds the profile of a review bot, which is read now: its logins, labels and notices, and where
   * its findings stand. One with a built-in bot's name adds to that bot's. Keep the file where a
   * pull request cannot edit it, because a profile can set a comment aside.
   *
   * @throws IllegalArgumentException for a mistake in the file, naming its line
   * @throws java.io.UncheckedIOException if it cannot be read
   * @since 0.3.0
   */
  public TriageBuilder botProfile(Path file) {
    profiles.add(Profile.parse(file.toString(), SavedFeedback.read(file)));
    return this;
  }

  /**
   * Adds the phrases of a file, which is read now: another language, or a team's own way to approve
   * or ask. Keep it where a pull request cannot edit it, because a phrase can set a comment aside.
   *
   * @throws IllegalArgumentException for a mistake in the file, naming its line
   * @throws java.io.UncheckedIOException if it cannot be read
   * @since 0.3.0
   */
  public TriageBuilder phrases(Path file) {
    Phrases all = phrases.get().with(file.toString(), SavedFeedback.read(file));
    phrases = () -> all;
    return this;
  }

  /** Replaces the environment variables that tokens, addresses and the agent are taken from. */
  public TriageBuilder environment(Map<String, String> environment) {
    this.environment = Map.copyOf(environment);
    return this;
  }

  /** Replaces the clock and the way of waiting, for tests that must not sleep. */
  public TriageBuilder clock(Clock clock, Sleeper sleeper) {
    this.clock = Objects.requireNonNull(clock, "clock");
    this.sleeper = Objects.requireNonNull(sleeper, "sleeper");
    return this;
  }

  /**
   * Sets how long one run, or one write, may take, retries included. A validator has its own limit.
   * The default is 60 seconds.
   */
  public TriageBuilder timeout(Duration timeout) {
    this.timeout = positive(timeout);
    return this;
  }

  /** Sets how many pull requests {@link TriageClient#runAll} reads at once. The default is 4. */
  public TriageBuilder concurrency(int pullRequests) {
    if (pullRequests < 1) {
      throw new IllegalArgumentException(
          "The concurrency must be 1 or more, not " + pullRequests + ".");
    }
    concurrency = pullRequests;
    return this;
  }

  /** Sets the agent that documents name. The default is the one that the environment shows. */
  public TriageBuilder agent(Agent agent) {
    this.agent = Objects.requireNonNull(agent, "agent");
    return this;
  }

  /** Sets how much code is read to check findings, and how the validator is called. */
  public TriageBuilder codeCheck(CodeCheckOptions options) {
    checks = Objects.requireNonNull(options, "options");
    return this;
  }

  /**
   * Adds a team's rules, after those added before. None is ever read from the repository unasked.
   */
  public TriageBuilder rules(Rules rules) {
    this.rules.addAll(rules.toList());
    return this;
  }

  /**
   * Adds the rules of a JSON file, which is read now. Keep it where a pull request cannot edit it.
   *
   * @throws IllegalArgumentException for a mistake in the file, naming its place and the valid
   *     values
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  public TriageBuilder rules(Path file) {
    String json = SavedFeedback.read(file);
    try {
      return rules(Rules.fromJson(json));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  /**
   * Sets who judges open findings, in runs and replays. By default nobody does, and verdicts are
   * null.
   */
  public TriageBuilder validator(Validator validator) {
    this.validator = Objects.requireNonNull(validator, "validator");
    return this;
  }

  /**
   * Sets who looks again, before a person has to, where the {@linkplain #validator validator} is
   * not sure or says {@code unclear}. It gets one finding at a time, with more of its file and the
   * first judgement, which stands if this one fails. By default nobody does.
   *
   * @since 0.2.0
   */
  public TriageBuilder secondLook(Validator deeper) {
    secondLook = Objects.requireNonNull(deeper, "deeper");
    return this;
  }

  /** Sets what proposes each open finding's action. The default is {@link Policy#standard()}. */
  public TriageBuilder policy(Policy policy) {
    this.policy = Objects.requireNonNull(policy, "policy");
    return this;
  }

  /**
   * Keeps only the findings that one of these reviewers made, by name or login. The result says
   * what it left out. A name that is no known bot, and that nobody on the pull request bears, makes
   * the result {@code partial}: always if no other name is known, and else if open findings were
   * left out.
   */
  public TriageBuilder onlyReviewers(String... reviewers) {
    onlyReviewers =
        Stream.of(reviewers)
            .map(name -> name.strip().toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());
    return this;
  }

  /**
   * Keeps only the findings at or above a severity, each at the highest of its duplicates. The
   * result says what it left out.
   */
  public TriageBuilder minimumSeverity(Severity floor) {
    minimumSeverity = Objects.requireNonNull(floor, "floor");
    return this;
  }

  /**
   * Sets whether a thread stays open until the forge shows it as resolved. Then no words close it,
   * neither a reviewer's acceptance nor a bot's "addressed" mark: its finding is {@code pending}.
   * The default is false.
   *
   * @since 0.2.0
   */
  public TriageBuilder requireResolvedThreads(boolean required) {
    requireResolvedThreads = required;
    return this;
  }

  /**
   * Also believes the decisions that these accounts posted through this library, so that a CI gate
   * sees what a developer dismissed. Give logins as the forge shows them, with {@code [bot]} for a
   * GitHub app. By default only the token's own account counts.
   */
  public TriageBuilder trustAccounts(String... logins) {
    trust = new Trust(Set.copyOf(List.of(logins)), trust.writers());
    return this;
  }

  /**
   * Sets whether to believe the decisions of everyone with write access, at one more request for
   * each account that posted one. The default is false.
   */
  public TriageBuilder trustWriters(boolean trusted) {
    trust = new Trust(trust.accounts(), trusted);
    return this;
  }

  /**
   * Returns the client. Later changes to this builder do not reach it.
   *
   * @throws IllegalStateException if there is a second look but no validator
   */
  public TriageClient build() {
    if (secondLook != null && validator == null) {
      throw new IllegalStateException("A second look needs a first one: set a validator too.");
    }
    Host host =
        new Host(
            Stream.concat(forges.stream(), Installed.adapters().stream()).toList(),
            environment,
            clock,
            sleeper,
            timeout,
            agent != null ? agent : Agents.detect(environment));

    Reviewers reviewers = new Reviewers(reviewerLogins, profiles);
    List<ReviewerParser> allParsers =
        Stream.concat(parsers.stream(), Installed.parsers().stream()).toList();
    Set<String> configured = new HashSet<>(reviewerLogins.keySet());
    configured.addAll(reviewerLogins.values());
    profiles.forEach(profile -> configured.add(profile.name()));
    allParsers.forEach(parser -> configured.add(parser.reviewer()));

    Pipeline pipeline =
        new Pipeline(
            host,
            trust,
            new FeedbackParser(allParsers, reviewers, phrases),
            new States(reviewers, trust, !requireResolvedThreads),
            new Checker(checks),
            new Decider(Rules.of(rules), policy, validator, secondLook, checks, reviewers),
            new Filter(
                onlyReviewers,
                minimumSeverity,
                configured,
                rules.stream().flatMap(rule -> rule.reviewers().stream()).toList()));
    return new TriageClient(
        new Call.Factory(host, pipeline, reviewers, trust),
        new Batch(concurrency),
        host.adapters().stream().filter(this::isChosen).toList());
  }

  /** Whoever sets up one site of a forge does not mean its public site too. */
  private boolean isChosen(Forge adapter) {
    return forges.contains(adapter)
        || forges.stream().noneMatch(own -> own.name().equals(adapter.name()));
  }

  private static Duration positive(Duration duration) {
    if (duration.isNegative() || duration.isZero()) {
      throw new IllegalArgumentException("A time limit must be positive, not " + duration + ".");
    }
    return duration;
  }
}
