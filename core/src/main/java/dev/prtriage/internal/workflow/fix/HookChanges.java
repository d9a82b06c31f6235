package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.snapshot.ChangedFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells a commit hook that only formatted an edit from one that undid it. */
final class HookChanges {
  /** What formatters add, drop and exchange. */
  private static final Pattern LAYOUT = Pattern.compile("[\\s'\"`,;(){}\\\\]++");

  private HookChanges() {}

  /** Returns the edits that their commit, as the hooks left it, lacks. */
  static List<Edit> undone(CheckoutSession.WorkingTree tree, List<Edit> edits, String commit) {
    Map<String, Patch> byHooks = patches(tree.diff(edits.get(edits.size() - 1).after(), commit));
    if (byHooks.isEmpty()) {
      return List.of();
    }
    Set<String> committed = patches(tree.diff(edits.get(0).before(), commit)).keySet();
    Predicate<ChangedFile> isUndone =
        file -> {
          Patch hook = byHooks.get(file.path());
          return hook != null
              && (!committed.contains(file.path()) || undoes(hook, Patch.parse(file.patch())));
        };
    return edits.stream().filter(edit -> edit.files().stream().anyMatch(isUndone)).toList();
  }

  private static Map<String, Patch> patches(List<ChangedFile> files) {
    Map<String, Patch> byPath = new HashMap<>();
    files.forEach(file -> byPath.put(file.path(), Patch.parse(file.patch())));
    return byPath;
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
