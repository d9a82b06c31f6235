package dev.prtriage.cli;

import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.WritePlan;
import dev.prtriage.pulls.Operation;
import dev.prtriage.pulls.PullRequestPlan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Changes a pull request itself: its comments, reviews, title, labels or state. */
abstract class OperationCommand extends ForgeCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Mixin final SignatureOption signature = new SignatureOption();
  @Mixin final VerbatimOption verbatim = new VerbatimOption();
  @Mixin final Approval approval = new Approval();

  abstract List<Operation> operations(Invocation invocation);

  @Override
  int run(Session session) {
    Operation[] operations = operations(session.invocation()).toArray(Operation[]::new);
    PullRequestPlan plan = PullRequestPlan.of(session.view(reference).pullRequest(), operations);
    return apply(session, plan);
  }

  /** Returns whether the text comes from a file, and so was not typed just now. */
  boolean readsFile() {
    return false;
  }

  final int apply(Session session, WritePlan plan) {
    ApplyOptions options = signature.options();
    return approval.apply(
        session,
        plan,
        readsFile() ? verbatim.addTo(options) : verbatim.addTo(options, session.invocation()));
  }

  /** A command whose text may be long. */
  abstract static class WithBody extends OperationCommand {
    @Mixin final BodyOption body = new BodyOption();

    @Override
    final boolean readsFile() {
      return body.file != null;
    }
  }

  @Command(
      footer = {
        "  pr-triage edit --title \"Add coupons\" --body-file description.md",
        "  pr-triage edit 12 --add-label bug --remove-label question"
      })
  static final class Edit extends WithBody {
    @Option(
        names = {"-t", "--title"},
        paramLabel = "TEXT",
        description = "The new title.")
    @Nullable String title;

    @Option(names = "--add-label", paramLabel = "NAME", description = "Add a label.")
    List<String> added = new ArrayList<>();

    @Option(names = "--remove-label", paramLabel = "NAME", description = "Remove a label.")
    List<String> removed = new ArrayList<>();

    @Override
    List<Operation> operations(Invocation invocation) {
      List<Operation> operations = new ArrayList<>();
      if (title != null) {
        operations.add(Operation.setTitle(title));
      }
      body.read(invocation).map(Operation::setDescription).ifPresent(operations::add);
      added.forEach(label -> operations.add(Operation.addLabel(label)));
      removed.forEach(label -> operations.add(Operation.removeLabel(label)));
      if (operations.isEmpty()) {
        throw new IllegalArgumentException(
            "There is nothing to change. Give --title, --body, --add-label or --remove-label.");
      }
      return operations;
    }
  }

  @Command(footer = "  pr-triage close 12 --comment \"Replaced by the new cart.\"")
  static final class Close extends OperationCommand {
    @Option(
        names = {"-c", "--comment"},
        paramLabel = "TEXT",
        description = "Say why, first.")
    @Nullable String comment;

    @Override
    List<Operation> operations(Invocation invocation) {
      return comment == null
          ? List.of(Operation.close())
          : List.of(Operation.comment(comment), Operation.close());
    }
  }

  @Command(footer = "  pr-triage reopen 12")
  static final class Reopen extends OperationCommand {
    @Option(
        names = {"-c", "--comment"},
        paramLabel = "TEXT",
        description = "Say why, afterwards.")
    @Nullable String comment;

    @Override
    List<Operation> operations(Invocation invocation) {
      return comment == null
          ? List.of(Operation.reopen())
          : List.of(Operation.reopen(), Operation.comment(comment));
    }
  }
}
