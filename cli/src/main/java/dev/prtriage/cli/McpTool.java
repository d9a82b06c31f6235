package dev.prtriage.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One tool of the MCP server.
 *
 * @param handler takes the arguments that were given, by name
 */
record McpTool(
    String name,
    String title,
    String description,
    Effect effect,
    List<Parameter> parameters,
    Function<Map<String, String>, Answer> handler) {
  /** What a call does on the forge. */
  enum Effect {
    READS,
    /** It only adds a comment. */
    POSTS,
    /** It also closes a finding, which may let a gate pass. */
    CLOSES
  }

  /** An argument, which is always a string. */
  record Parameter(String name, String description, boolean required) {
    static Parameter required(String name, String description) {
      return new Parameter(name, description, true);
    }

    static Parameter optional(String name, String description) {
      return new Parameter(name, description, false);
    }
  }

  record Answer(String text, boolean failed) {}

  /** Returns the JSON Schema of its arguments. */
  Map<String, Object> inputSchema() {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      properties.put(
          parameter.name(), Map.of("type", "string", "description", parameter.description()));
    }
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("type", "object");
    schema.put("properties", properties);
    schema.put(
        "required", parameters.stream().filter(Parameter::required).map(Parameter::name).toList());
    // A mistyped "pr" must not fall back to the current branch's pull request.
    schema.put("additionalProperties", false);
    return schema;
  }

  /** Runs it. A mistake comes back as a failed answer, which the model can act on. */
  Answer call(Map<String, String> arguments) {
    try {
      return handler.apply(arguments);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return new Answer(Style.visible(Errors.describe(e)), true);
    }
  }
}
