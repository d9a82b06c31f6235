package dev.prtriage.git;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.PullRequest;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An agent that is asked for an opinion on a pull request, and whose edits are not kept.
 *
 * @param export null for the command's own folder
 */
record ReadingAgent(
    AgentCommand command, @Nullable HeadExport export, @Nullable AnswerCache cache) {
  /** Raise it with each change to a prompt that should end the cached answers. */
  private static final int PROMPT_VERSION = 1;

  private static final String IN_EXPORT =
      "Your working folder is a throwaway copy of the pull request's head. Read the callers, the"
          + " tests and the settings there before you answer. You may run the code there, and write"
          + " scratch files for that.\n";

  ReadingAgent with(AgentCommand other) {
    return new ReadingAgent(other, export, cache);
  }

  String ask(PullRequest pull, String prompt) {
    return export != null && export.allows(pull)
        ? command.askInCopy(IN_EXPORT + prompt, folder -> export.copy(pull.headSha(), folder))
        : command.ask(prompt);
  }

  <T> Optional<T> recall(PullRequest pull, JsonObject question, Function<Json, T> reader) {
    try {
      return cache == null
          ? Optional.empty()
          : cache.get(key(pull, question)).map(Json::parse).map(reader);
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  void remember(PullRequest pull, JsonObject question, JsonObject answer) {
    if (cache != null) {
      cache.put(key(pull, question), answer.toLine());
    }
  }

  private String key(PullRequest pull, JsonObject question) {
    return new JsonObject()
        .put("version", PROMPT_VERSION)
        .put("pull_request", pull.ref().toString())
        .put("head", pull.headSha())
        .put("base", pull.baseBranch())
        .put("agent", command.command())
        .put("folder", Objects.toString(command.folder(), ""))
        .put("export", export != null && export.allows(pull))
        .put("question", question)
        .toLine();
  }
}
