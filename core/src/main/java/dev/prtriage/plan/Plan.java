package dev.prtriage.plan;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.util.InputLimits;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What to do about each open finding of one pull request. It is immutable: every change returns a
 * new plan. Nothing is written until it is {@linkplain #approve() approved} and applied.
 *
 * <pre>{@code
 * Plan plan = Plan.propose(result).decide("a1b2c3d4", Decision.dismiss("Generated code."));
 * Receipt receipt = client.apply(plan.approve());
 * }</pre>
 */
public final class Plan implements WritePlan {
  private final Origin origin;
  private final Entries entries;
  private final List<Task> tasks;

  Plan(Origin origin, Entries entries, List<Task> tasks) {
    this.origin = origin;
    this.entries = entries;
    this.tasks = List.copyOf(tasks);
  }

  /**
   * Proposes a decision for each open finding, from its action. What needs a person is left alone,
   * and no person's point is dismissed. To answer only some findings, start from {@link #empty}.
   *
   * @throws IllegalStateException if the run failed
   */
  public static Plan propose(TriageResult result) {
    return propose(result, PlanOptions.defaults());
  }

  /**
   * Proposes a plan whose replies have your own wording.
   *
   * @throws IllegalStateException if the run failed
   */
  public static Plan propose(TriageResult result, PlanOptions options) {
    return of(result, options, new Proposer(result, options).entries(true));
  }

  /**
   * Returns a plan that decides nothing, so that it writes only what you then {@linkplain #decide
   * decide}.
   *
   * @throws IllegalStateException if the run failed
   * @since 0.2.0
   */
  public static Plan empty(TriageResult result) {
    return empty(result, PlanOptions.defaults());
  }

  /**
   * Returns a plan that decides nothing, and whose replies have your own wording.
   *
   * @throws IllegalStateException if the run failed
   * @since 0.2.0
   */
  public static Plan empty(TriageResult result, PlanOptions options) {
    return of(result, options, new Proposer(result, options).entries(false));
  }

  private static Plan of(TriageResult result, PlanOptions options, Entries entries) {
    Failure error = result.error();
    String unread = error == null ? "" : error.message();
    int leftOut = result.leftOut().values().stream().reduce(0, Integer::sum);
    if (leftOut > 0) {
      unread += " A query or a limit left out " + PlainText.count(leftOut, "open finding") + ".";
    }
    PullRequest pull = result.pullRequest();
    return new Plan(new Origin(pull.ref(), pull.headSha(), unread, options), entries, List.of());
  }

  /**
   * Reads a plan file, also after an editor changed its line endings, letter case or wrapping.
   * Later decisions get the default wording.
   *
   * @throws IllegalArgumentException for an unknown id, decision or format, or a reply that was
   *     typed under {@code leave}, naming the line
   */
  public static Plan fromMarkdown(String markdown) {
    return PlanReader.read(InputLimits.checkedPlan(markdown));
  }

  /**
   * Reads a plan file from its bytes, in UTF-8 or UTF-16, with or without a byte-order mark.
   *
   * @throws IllegalArgumentException for another encoding, and as {@link #fromMarkdown(String)}
   *     does
   */
  public static Plan fromMarkdown(byte[] file) {
    return fromMarkdown(SavedText.decode(file, "The plan"));
  }

  /**
   * Returns a file for a person to read and edit. It holds all that another machine needs to apply
   * the plan, and no token.
   */
  public String toMarkdown() {
    return PlanWriter.write(this);
  }

  /** Returns the pull request, with its host. */
  public PrRef ref() {
    return origin.ref();
  }

  /** Returns the head that the plan was made for, or "" if it was unknown. */
  public String headSha() {
    return origin.headSha();
  }

  /** Returns the entries: the open findings in the order of the views, then any that were added. */
  public List<PlanEntry> entries() {
    return entries.listed();
  }

  /** Returns the maintainer's own tasks, in the order they were added. */
  public List<Task> tasks() {
    return tasks;
  }

  /**
   * Replaces a finding's decision and its reply. The decision covers its duplicates. A duplicate or
   * a resolved finding that is decided by its own id gets an entry of its own. A fix that becomes
   * {@link Decision#fixed} keeps the wording that its entry shows.
   *
   * @throws IllegalArgumentException if the plan knows no such finding
   */
  public Plan decide(String id, Decision decision) {
    Objects.requireNonNull(decision, "decision");
    return edit(id, entry -> decided(entry, decision));
  }

  private PlanEntry decided(PlanEntry entry, Decision decision) {
    Decision before = entry.decision();
    boolean made = before.kind() == Decision.Kind.FIX && decision.kind() == Decision.Kind.FIXED;
    String wording = made ? entry.reply() : origin.options().wordingOf(decision.kind());
    // A fix's note comes from the fixer.
    String note = decision.note();
    boolean own = !made && !note.equals(entry.draftReply().strip()) && !note.equals(before.note());
    return entry.toBuilder()
        .decision(decision)
        .reply(decision.worded(wording))
        .ownWords(own || (entry.ownWords() && decision.equals(before)))
        .build();
  }

  /**
   * {@linkplain #decide Decides} a finding together with the others of its {@linkplain
   * TriageResult#groupOf group}: the same rule, flagged at other places. Each gets its own reply.
   *
   * @throws IllegalArgumentException if the plan knows no such finding
   * @since 0.2.0
   */
  public Plan decideGroup(String id, Decision decision) {
    Plan plan = decide(id, decision);
    String own = normalised(id);
    String group =
        plan.entries.all().filter(one -> one.id().equals(own)).findFirst().orElseThrow().groupId();
    for (PlanEntry entry : entries.all().toList()) {
      if (entry.groupId().equals(group) && !entry.id().equals(own)) {
        plan = plan.decide(entry.id(), decision);
      }
    }
    return plan;
  }

  /**
   * Decides that each {@linkplain TriageResult#likelyFixed() likely fixed} finding is fixed as of
   * the plan's head, with a reply that says what changed. One that has another decision than {@code
   * leave} keeps it. To spare one, decide {@code leave} for it afterwards.
   *
   * @throws IllegalStateException if there are some, and the head is unknown
   * @since 0.2.0
   */
  public Plan closeLikelyFixed() {
    Plan plan = this;
    for (PlanEntry entry : entries.all().filter(Plan::awaitsClosing).toList()) {
      plan = plan.closeAsFixed(entry.id(), "");
    }
    return plan;
  }

  /**
   * Decides that a finding is fixed as of the plan's head, without naming the commit that did it.
   *
   * @param note the shape of the fix; with "", what the checks saw change, if anything
   * @throws IllegalArgumentException if the plan knows no such finding
   * @throws IllegalStateException if the head is unknown
   * @since 0.3.0
   */
  public Plan closeAsFixed(String id, String note) {
    if (!Decision.isCommit(headSha())) {
      throw new IllegalStateException(
          "The plan does not know the head, so it cannot name the commit that has these fixes. Answer each as fixed, with its commit.");
    }
    return edit(
        id,
        entry -> {
          Decision fixed = Decision.fixed(headSha(), note.isBlank() ? entry.likelyFix() : note);
          String reply = fixed.worded(origin.options().alreadyFixedWording());
          return entry.toBuilder().decision(fixed).reply(reply).ownWords(!note.isBlank()).build();
        });
  }

  static boolean awaitsClosing(PlanEntry entry) {
    return !entry.likelyFix().isEmpty() && entry.decision().kind() == Decision.Kind.LEAVE;
  }

  /**
   * Replaces a finding's severity.
   *
   * @throws IllegalArgumentException if the plan knows no such finding
   */
  public Plan withSeverity(String id, Severity severity) {
    return edit(id, entry -> entry.toBuilder().severity(severity).build());
  }

  /**
   * Gives the fixer advice on a finding. It is never posted.
   *
   * @throws IllegalArgumentException if the plan knows no such finding
   */
  public Plan withHint(String id, String hint) {
    return edit(id, entry -> entry.toBuilder().hint(hint.strip()).build());
  }

  /**
   * Puts a finding's fix in one commit with the others of that group.
   *
   * @throws IllegalArgumentException if the plan knows no such finding
   */
  public Plan withCommitGroup(String id, String group) {
    return edit(id, entry -> entry.toBuilder().commitGroup(group.strip()).build());
  }

  /** Adds a task, in place of any that has its id. */
  public Plan withTask(Task task) {
    Stream<Task> others = tasks.stream().filter(other -> !other.id().equals(task.id()));
    return new Plan(origin, entries, Stream.concat(others, Stream.of(task)).toList());
  }

  /**
   * Returns this plan with the ids that its findings have in a later result. They differ where a
   * new release or parser titles or splits a comment differently. An entry whose finding was edited
   * or objected to stays as it is, and stale. Applying a plan does this by itself.
   *
   * @throws IllegalStateException if that run failed
   * @since 0.2.0
   * @deprecated Applying a plan does this, and it was not meant to be called.
   */
  @Deprecated(since = "0.3.0")
  public Plan alignedWith(TriageResult now) {
    List<PlanEntry> aligned = PlanAlignment.align(entries(), now);
    return new Plan(origin, new Entries(aligned, entries.unlisted()), tasks);
  }

  /** Returns the plan in the only form that the client carries out. */
  @Override
  public Approved approve() {
    return new Approved(this);
  }

  Origin origin() {
    return origin;
  }

  private Plan edit(String id, UnaryOperator<PlanEntry> change) {
    return new Plan(origin, entries.edit(normalised(id), change), tasks);
  }

  private static String normalised(String id) {
    return id.strip().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return "Plan[" + ref() + ", " + entries().size() + " entries, " + tasks.size() + " tasks]";
  }

  /** What a plan was made from; {@code unread} says what a run or a query missed. */
  record Origin(PrRef ref, String headSha, String unread, PlanOptions options) {}

  /** A plan that its caller has approved. Only {@link Plan#approve()} makes one. */
  public static final class Approved implements ApprovedPlan {
    private final Plan plan;

    private Approved(Plan plan) {
      this.plan = plan;
    }

    @Override
    public Plan plan() {
      return plan;
    }
  }
}
