package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.snapshot.ChangedFile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a commit hook that only formatted an edit from one that undid it. */
final class HookChanges {
  /** What formatters add, drop and exchange. */
  private static final Pattern LAYOUT = Pattern.compile("[\\s'\"`,;(){}\\\\]++");

  private HookChanges() {}

  /** Sorts a commit's edits by whether the commit, as the hooks left it, lacks them. */
  static Map<Boolean, List<Edit>> partitionByUndone(
      CheckoutSession.WorkingTree tree, List<Edit> edits, String commit) {
    List<ChangedFile> byHooks = tree.diff(edits.get(edits.size() - 1).after(), commit);
    Set<String> committed =
        byHooks.isEmpty()
            ? Set.of()
            : tree.diff(edits.get(0).before(), commit).stream()
                .map(ChangedFile::path)
                .collect(Collectors.toSet());
    return edits.stream()
        .collect(Collectors.partitioningBy(edit -> isUndone(edit, byHooks, committed)));
  }

  private static boolean isUndone(Edit edit, List<ChangedFile> byHooks, Set<String> committed) {
    for (ChangedFile file : edit.files()) {
      for (ChangedFile hooked : byHooks) {
        if (hooked.path().equals(file.path())
            && (!committed.contains(file.path())
                || undoes(Patch.parse(hooked.patch()), Patch.parse(file.patch())))) {
          return true;
        }
      }
    }
    return false;
  }

  /** A change of layout counts only in an edit that is nothing else. */
  private static boolean undoes(Patch hook, Patch edit) {
    List<Patch.Change> ofSubstance =
        edit.changes().stream()
            .filter(
                change -> !withoutLayout(change.removed()).equals(withoutLayout(change.added())))
            .toList();
    return (ofSubstance.isEmpty() ? edit.changes() : ofSubstance)
        .stream().anyMatch(change -> reverses(hook, change) || dropsALineOf(hook, change));
  }

  private static boolean reverses(Patch hook, Patch.Change change) {
    return hook.removed().containsAll(change.added()) && hook.added().containsAll(change.removed());
  }

  private static boolean dropsALineOf(Patch hook, Patch.Change change) {
    String rewritten = withoutLayout(hook.added());
    return change.added().stream()
        .filter(Set.copyOf(hook.removed())::contains)
        .anyMatch(line -> !rewritten.contains(withoutLayout(List.of(line))));
  }

  private static String withoutLayout(List<String> lines) {
    return LAYOUT.matcher(String.join("", lines)).replaceAll("");
  }
}
