package dev.prtriage.internal.workflow.fix;

import dev.prtriage.internal.workflow.fix.Editor.Edit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Puts each job's edit in the checkout, and asks the fixer only when it must: an edit that was made
 * in another work tree, or before a commit was dropped, is replayed. An edit that broke a test gets
 * one more try.
 */
final class EditSource {
  private final Editor editor;
  private final Map<String, Edit> drafts = new ConcurrentHashMap<>();
  private final Map<String, EditRejection> rejections = new ConcurrentHashMap<>();
  private final Map<String, Broken> broken = new HashMap<>();

  private record Broken(Edit edit, String failure, String undone) {}

  EditSource(Editor editor) {
    this.editor = editor;
  }

  /** Leaves the files with the job's edit, or as they were. */
  Edit apply(Job job, List<Job> made) throws EditRejection {
    EditRejection rejection = rejections.get(job.id());
    if (rejection != null) {
      throw rejection;
    }
    Edit edit = Optional.ofNullable(drafts.get(job.id())).flatMap(editor::replay).orElse(null);
    if (edit == null) {
      Broken first = broken.get(job.id());
      edit = first == null ? editor.edit(job, made, null) : retry(first, made);
    }
    keep(edit);
    return edit;
  }

  /** As {@link #apply}, and undoes an edit in which the check finds a failure. */
  Edit applyUntil(Job job, List<Job> made, Supplier<Optional<String>> check) throws EditRejection {
    while (true) { // After a second failure, apply throws.
      Edit edit = apply(job, made);
      Optional<String> failure = check.get();
      if (failure.isEmpty()) {
        return edit;
      }
      broke(edit, failure.get(), editor.undo(edit.before()));
    }
  }

  /** Keeps an edit for replay. Safe across threads. */
  void keep(Edit edit) {
    drafts.put(edit.job().id(), edit);
  }

  /** Settles a job, so that the fixer is not asked again. Safe across threads. */
  void reject(Job job, EditRejection rejection) {
    rejections.put(job.id(), rejection);
  }

  void forgetAll() {
    drafts.clear();
    rejections.clear();
  }

  /** Takes note of an edit that was undone because of what it broke. */
  void broke(Edit edit, String failure, String undone) {
    drafts.remove(edit.job().id());
    if (broken.put(edit.job().id(), new Broken(edit, failure, undone)) != null) {
      reject(edit.job(), EditRejection.failed(failure + undone + " That was its second try."));
    }
  }

  private Edit retry(Broken first, List<Job> made) throws EditRejection {
    String result;
    try {
      Edit second = editor.edit(first.edit().job(), made, first.failure());
      if (!second.files().equals(first.edit().files())) {
        return second;
      }
      editor.undo(second.before());
      result = "The fixer made the same edit.";
    } catch (EditRejection rejection) {
      result = rejection.reason();
    }
    throw EditRejection.failed(
        first.failure() + first.undone() + " No second try helped: " + result);
  }
}
