package dev.prtriage.internal.json;

import dev.prtriage.internal.text.PlainText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks a model about other people's text, and finds the JSON in its answer. */
public final class ModelJson {
  private static final int LONGEST_ANSWER = 200_000;
  private static final Pattern THOUGHTS =
      Pattern.compile("(?is)\\A\\s*+<(think|thinking)>.*?(?:</\\1>|\\z)");

  private static final Pattern CONFIDENCE = Pattern.compile("(\\d{1,3}(\\.\\d++)?) ?(%)?");

  private ModelJson() {}

  /** Puts the data on the last line, where nothing in it can pass for a part of the task. */
  public static String prompt(String task, JsonObject data) {
    return task + PlainText.printableJson(data.toLine()) + "\n";
  }

  /**
   * Returns the {@linkplain JsonFragments#in objects} of an answer. Some programs echo the prompt,
   * and a comment in it may be made to look like an answer, so that is left out.
   */
  public static List<List<Json>> objectsIn(String answer, String prompt) {
    String text = THOUGHTS.matcher(answer.replace(prompt.strip(), "")).replaceFirst("");
    return JsonFragments.in(text.substring(Math.max(0, text.length() - LONGEST_ANSWER)));
  }

  /**
   * Returns the last whole object that has the key, since models correct themselves.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Json lastWith(String key, String answer, String prompt) {
    return objectsIn(answer, prompt).stream()
        .flatMap(List::stream)
        .filter(json -> json.has(key))
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> unreadable(answer, "\"" + key + "\""));
  }

  /** Takes 90, "90%" and 0.9. Anything else is 0, so that a person decides. */
  public static int confidence(String given) {
    Matcher number = CONFIDENCE.matcher(given);
    if (!number.matches()) {
      return 0;
    }
    double value = Double.parseDouble(number.group(1));
    boolean isFraction = value <= 1 && number.group(2) != null && number.group(3) == null;
    return value > 100 ? 0 : (int) Math.round(isFraction ? value * 100 : value);
  }

  public static IllegalArgumentException unreadable(String answer, String wanted) {
    return new IllegalArgumentException(
        "The answer has no whole JSON object with "
            + wanted
            + ". Return the model's text unchanged, and allow it enough tokens. It began: \""
            + PlainText.oneLine(answer, 200)
            + "\"");
  }
}
