package dev.prtriage.internal.cues;

import dev.prtriage.internal.cues.PhraseNode.Edge;
import dev.prtriage.internal.cues.PhraseNode.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads one phrase file. The head of {@code en.txt} describes the format. */
final class PhraseFile {
  static final String START = "<start>";
  static final String END = "<end>";
  private static final String HEADER = "pr-triage phrases ";
  private static final String OPERATORS = "()[]|";
  private static final int LONGEST_PHRASE = 200;
  private static final Set<String> PLACEHOLDERS =
      Set.of("<code>", "<link>", "<commit>", "<mention>", "<number>");

  /**
   * One of some words, or one of some longer sequences.
   *
   * @param size how many choices it stands for, with those inside it
   */
  private record Choice(
      List<String> words, List<List<Choice>> sequences, boolean optional, int size) {
    static Choice of(String word) {
      return new Choice(List.of(word), List.of(), false, 1);
    }
  }

  final Step root = new Step();
  final List<Phrase> phrases = new ArrayList<>();
  private final String name;
  private final Map<String, Choice> classes = new HashMap<>();
  private int line;
  private String text = "";
  private int at;

  /** Throws {@link IllegalArgumentException} with the name and the line of a mistake. */
  PhraseFile(String name, String content) {
    this.name = name;
    boolean versioned = false;
    for (String raw : content.replace("\uFEFF", "").lines().toList()) {
      line++;
      String entry = raw.strip();
      if (entry.isEmpty() || entry.startsWith("#")) {
        continue;
      }
      if (versioned) {
        read(entry);
      } else if (!entry.equals(HEADER + 1)) {
        throw error(
            entry.startsWith(HEADER)
                ? "this release reads version 1 only. Upgrade pr-triage"
                : "a phrase file opens with \"" + HEADER + "1\"");
      }
      versioned = true;
    }
    if (!versioned) {
      throw error("a phrase file opens with \"" + HEADER + "1\"");
    }
  }

  private void read(String entry) {
    int mark = entry.indexOf(entry.startsWith("$") ? '=' : ':');
    if (mark < 0) {
      throw error("write \"CUE: phrase, phrase\" or \"$CLASS = word, word\"");
    }
    String head = entry.substring(0, mark).strip();
    String rest = entry.substring(mark + 1);
    if (head.startsWith("$")) {
      if (classes.put(head, parse(rest.replace(',', '|'))) != null) {
        throw error(head + " is defined twice");
      }
      return;
    }
    boolean exception = head.startsWith("not ");
    Cue cue = cue(exception ? head.substring(4).strip() : head);
    for (String written : rest.split(",", -1)) {
      Phrase phrase = new Phrase(cue, exception, written.strip(), name, line);
      for (Step end : link(parse(written), List.of(root))) {
        if (end.equals(root)) {
          throw error("\"" + phrase.text() + "\" needs a word that is not optional");
        }
        end.ends = phrase;
      }
      phrases.add(phrase);
    }
  }

  private Cue cue(String written) {
    try {
      return Cue.valueOf(written);
    } catch (IllegalArgumentException e) {
      throw error("\"" + written + "\" is no cue. Use one of " + Arrays.toString(Cue.values()));
    }
  }

  private Choice parse(String written) {
    text = written;
    at = 0;
    return choice('\n', 0);
  }

  private Choice choice(char closer, int depth) {
    List<String> words = new ArrayList<>();
    List<List<Choice>> sequences = new ArrayList<>();
    int size = 1;
    char sign;
    do {
      List<Choice> sequence = sequence(depth);
      Choice first = sequence.get(0);
      if (sequence.size() == 1 && first.sequences().isEmpty() && !first.optional()) {
        words.addAll(first.words());
      } else {
        sequences.add(sequence);
        for (Choice part : sequence) {
          size += part.size();
        }
      }
      sign = at < text.length() ? text.charAt(at++) : '\n';
    } while (sign == '|');
    if (sign != closer) {
      throw error("the brackets in \"" + text.strip() + "\" do not match");
    }
    if (size > 50 * LONGEST_PHRASE || words.size() > 50 * LONGEST_PHRASE) {
      throw error("a phrase has too many choices. Split it");
    }
    return new Choice(words, sequences, closer == ']', size);
  }

  private List<Choice> sequence(int depth) {
    List<Choice> parts = new ArrayList<>();
    while (at < text.length() && ")]|".indexOf(text.charAt(at)) < 0) {
      int start = at++;
      char c = text.charAt(start);
      if (depth > 8 || parts.size() > LONGEST_PHRASE) {
        throw error("a phrase is too long, or nested too deeply. Split it");
      } else if (c == '(' || c == '[') {
        parts.add(choice(c == '(' ? ')' : ']', depth + 1));
      } else if (c > ' ') {
        while (at < text.length()
            && text.charAt(at) > ' '
            && OPERATORS.indexOf(text.charAt(at)) < 0) {
          at++;
        }
        addWord(text.substring(start, at), parts);
      }
    }
    if (parts.isEmpty()) {
      throw error("a phrase or a choice is empty");
    }
    return parts;
  }

  private void addWord(String word, List<Choice> parts) {
    if (word.equals("^") || word.equals("$")) {
      parts.add(Choice.of(word.equals("^") ? START : END));
    } else if (word.startsWith("$")) {
      Choice known = classes.get(word);
      if (known == null) {
        throw error(word + " is not defined above");
      }
      parts.add(known);
    } else if (PLACEHOLDERS.contains(word)) {
      parts.add(Choice.of(word));
    } else if (word.indexOf('*') >= 0) {
      throw error("phrases have no wildcards. List the words, as in (one|two)");
    } else {
      for (Token token : Tokenizer.split(word)) {
        if (token.kind() == Token.Kind.BORDER) {
          throw error("\"" + token.key() + "\" ends a clause, and a phrase lies within one");
        }
        parts.add(Choice.of(token.key()));
      }
    }
  }

  /** Returns the steps at which the choice ends. */
  private static List<Step> link(Choice choice, List<Step> from) {
    List<Step> ends = new ArrayList<>(choice.optional() ? from : List.of());
    if (!choice.words().isEmpty()) {
      Edge edge = new Edge(choice.words(), new Step());
      for (Step step : from) {
        step.edges.add(edge);
      }
      ends.add(edge.to());
    }
    for (List<Choice> sequence : choice.sequences()) {
      List<Step> reached = from;
      for (Choice part : sequence) {
        reached = link(part, reached);
      }
      for (Step step : reached) {
        if (!ends.contains(step)) {
          ends.add(step);
        }
      }
    }
    return ends;
  }

  private IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(name + ", line " + line + ": " + problem + ".");
  }
}
