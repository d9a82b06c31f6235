package dev.prtriage.cli;

import dev.prtriage.TriageClient;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.model.Document;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import dev.prtriage.pulls.PullRequestView;
import dev.prtriage.result.FindingQuery;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One command's client, and the steps that most commands share.
 *
 * @param namedRepo the repository that {@code --repo} gave, or null
 */
record Session(Invocation invocation, TriageClient client, @Nullable RepoRef namedRepo) {
  private static final Pattern NUMBER = Pattern.compile("[#!]?(\\d{1,9})");
  private static final String HOW_TO_NAME = "Give its URL, owner/repo#12 or group/project!12";

  Terminal terminal() {
    return invocation.terminal();
  }

  /** Returns the pull request that an argument names; with none, the CI job's or the branch's. */
  PrRef pullRequest(@Nullable String reference) {
    if (reference == null) {
      return currentPullRequest();
    }
    Matcher number = NUMBER.matcher(reference.strip());
    return number.matches() ? numbered(Integer.parseInt(number.group(1))) : client.parse(reference);
  }

  /** Returns the repository that an argument or {@code --repo} names, or else the checkout's. */
  RepoRef repository(@Nullable String reference) {
    if (reference != null) {
      return client.parseRepository(reference);
    }
    RepoRef given = givenRepo();
    return given != null
        ? given
        : client.findRepository(checkoutOr("No repository is named", "Give --repo owner/repo"));
  }

  TriageResult triage(@Nullable String reference) {
    return triage(pullRequest(reference));
  }

  TriageResult triage(PrRef ref) {
    return terminal().during("Reading " + ref.shortForm(), () -> client.run(ref));
  }

  /** Triages for a command that cannot go on without findings. */
  TriageResult findings(@Nullable String reference) {
    return findings(pullRequest(reference));
  }

  TriageResult findings(PrRef ref) {
    TriageResult result = triage(ref);
    if (result.hasFailed()) {
      throw new IllegalStateException(Objects.requireNonNull(result.error()).message());
    }
    return result;
  }

  /** Returns the findings that a query chooses, and says how many open ones it leaves out. */
  TriageResult narrow(TriageResult result, FindingQuery query) {
    TriageResult chosen = result.where(query);
    int leftOut = result.openFindings().size() - chosen.openFindings().size();
    if (leftOut > 0) {
      terminal().hint("The query leaves out " + Style.count(leftOut, "open finding") + ".");
    }
    return chosen;
  }

  /** Reads a pull request for a command that cannot go on without it. */
  PullRequestView view(@Nullable String reference) {
    PrRef ref = pullRequest(reference);
    PullRequestView view = terminal().during("Reading " + ref.shortForm(), () -> client.view(ref));
    Failure error = view.error();
    if (error != null && view.status() != Status.PARTIAL) {
      throw new IllegalStateException(error.message());
    }
    return view;
  }

  void warn(List<String> warnings) {
    warnings.forEach(one -> terminal().note(terminal().noteStyle().wrap("Warning: ", one)));
  }

  /** Reports a document's error, if it has one, and returns the exit code. */
  int exitCode(Document document) {
    Failure error = document.error();
    if (error == null) {
      return ExitCode.OK;
    }
    terminal().error(error.message());
    return ExitCode.FAILED;
  }

  /** Returns the exit code of a question, whose "no" counts only if everything was read. */
  int exitCode(Document document, boolean yes) {
    int code = exitCode(document);
    return code == ExitCode.OK && !yes ? ExitCode.NO : code;
  }

  /** Returns the findings that a list of ids with commas names. */
  static List<Finding> findings(TriageResult result, String ids) {
    return Stream.of(ids.split(",", -1)).map(id -> finding(result, id)).distinct().toList();
  }

  /** Returns a finding by its id, or by four or more digits that only its id begins with. */
  static Finding finding(TriageResult result, String id) {
    String start = id.strip().toLowerCase(Locale.ROOT);
    List<Finding> fitting =
        result
            .finding(id)
            .map(List::of)
            .orElseGet(
                () ->
                    result.findings().stream()
                        .filter(finding -> start.length() >= 4 && finding.id().startsWith(start))
                        .toList());
    if (fitting.size() != 1) {
      String pull = result.pullRequest().ref().shortForm();
      throw new IllegalArgumentException(
          fitting.isEmpty()
              ? pull + " has no finding \"" + id + "\". List its findings to see their ids."
              : "Several ids begin with " + id + ". Give the whole id.");
    }
    return fitting.get(0);
  }

  /**
   * Returns that of {@code --repo}, or else of {@code GH_REPO}, which is [HOST/]OWNER/REPO or a
   * URL.
   */
  private @Nullable RepoRef givenRepo() {
    String variable = invocation.variable("GH_REPO").strip();
    if (namedRepo != null || variable.isEmpty()) {
      return namedRepo;
    }
    try {
      String address =
          variable.matches("[^/:]+(:\\d+)?/[^/]+/[^/]+") ? "https://" + variable : variable;
      return client.parseRepository(address.matches("https?://.*") ? "github:" + address : address);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("GH_REPO must be OWNER/REPO or HOST/OWNER/REPO.", e);
    }
  }

  private PrRef numbered(int number) {
    RepoRef given = givenRepo();
    if (given != null) {
      return given.pullRequest(number);
    }
    GitCheckout checkout = checkoutOr("A number alone names no pull request", HOW_TO_NAME);
    // With one remote there is nothing to search, which spares a read.
    return checkout.remotes().size() == 1
        ? client.findRepository(checkout).pullRequest(number)
        : client.findPullRequest(checkout, number).ref();
  }

  private PrRef currentPullRequest() {
    if (namedRepo != null) {
      throw new IllegalArgumentException("With --repo, give the pull request's number too.");
    }
    try {
      return client.currentPullRequest();
    } catch (IllegalStateException noJob) {
      boolean inCi =
          !(invocation.variable("GITHUB_ACTIONS") + invocation.variable("GITLAB_CI")).isEmpty();
      String cause = inCi ? "This CI job has no single pull request" : "No pull request is named";
      GitCheckout checkout = checkoutOr(cause, HOW_TO_NAME);
      return terminal()
          .during("Finding the branch's pull request", () -> client.findPullRequest(checkout))
          .ref();
    }
  }

  private GitCheckout checkoutOr(String cause, String remedy) {
    try {
      return invocation.checkout();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          cause
              + ", and this folder is in no git checkout. "
              + remedy
              + ", or run this in a clone.",
          e);
    }
  }
}
