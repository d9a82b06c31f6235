package dev.prtriage.cli;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** The standard streams, in UTF-8. Output holds the document; all else goes to the error stream. */
final class Terminal {
  private final InputStream in;
  private final Writer out;
  private final PrintStream err;
  private final Tty tty;
  private final StatusLine status;
  private boolean inputTaken;

  Terminal(InputStream in, OutputStream out, OutputStream err, Tty tty) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.tty = tty;
    this.status = new StatusLine(this.err, tty.width());
  }

  boolean isOutputATerminal() {
    return tty.output();
  }

  int width() {
    return tty.output() ? tty.width() : 80;
  }

  /** Returns the lines of the screen that output goes to; 0 if there is none, or it is unknown. */
  int height() {
    return tty.output() ? tty.height() : 0;
  }

  /** Returns the style for standard output. */
  Style style() {
    return tty.output() ? new Style(tty.width(), tty.color()) : Style.PLAIN;
  }

  /** Returns the style for standard error. */
  Style noteStyle() {
    return tty.error() ? new Style(tty.width(), tty.color()) : Style.PLAIN;
  }

  void print(String document) {
    print(writer -> writer.write(document));
  }

  synchronized void print(Text document) {
    status.hide();
    try {
      document.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write to standard output: " + e.getMessage(), e);
    }
  }

  /** Prints whole lines on standard error. */
  void note(String lines) {
    status.hide();
    err.print(lines);
    err.flush();
  }

  /** Prints a sentence on standard error. */
  void hint(String sentence) {
    note(noteStyle().wrap("", sentence));
  }

  void error(String message) {
    Style style = noteStyle();
    note(
        style
            .wrap("pr-triage: ", Remedies.withFlags(message))
            .replaceFirst("pr-triage:", style.red("pr-triage:")));
  }

  /** Does slow work, and on a terminal shows meanwhile what it is. */
  <T> T during(String activity, Supplier<T> work) {
    if (!tty.error() || !tty.color()) {
      return duringPlain(activity, work);
    }
    status.show(activity);
    try {
      return work.get();
    } finally {
      status.hide();
    }
  }

  private <T> T duringPlain(String activity, Supplier<T> work) {
    if (tty.error()) {
      hint(activity + "…");
    }
    return work.get();
  }

  /** Changes what the spinner of {@link #during} says. */
  void update(String activity) {
    status.update(activity);
  }

  /** Reports a step of slow work, as a line that stays. Saying the same again prints nothing. */
  void progress(String step) {
    if (status.isNews(step)) {
      hint(step);
      if (tty.error() && tty.color()) {
        status.show("Working");
      }
    }
  }

  /** Returns whether someone can see a question and answer it. */
  boolean canAsk() {
    return tty.input() && tty.error() && !inputTaken;
  }

  /** Asks a question. Anything but yes is no. */
  boolean confirm(String question) {
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    try {
      // What was typed before the question appeared does not answer it.
      in.readNBytes(in.available());
      note(noteStyle().bold(question) + " [y/N] ");
      for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
        answer.write(next);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read your answer. Give --yes to go ahead unasked.", e);
    }
    return answer.toString(StandardCharsets.UTF_8).strip().matches("(?i)y|yes");
  }

  /** Takes over the whole terminal until the screen is closed. */
  Screen openScreen() {
    status.hide();
    return new Screen(in.equals(System.in) ? null : in, err);
  }

  /** Hands standard input over, after which no question can be asked. */
  InputStream takeInput() {
    inputTaken = true;
    return in;
  }
}
