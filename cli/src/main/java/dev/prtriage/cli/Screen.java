package dev.prtriage.cli;

import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jline.keymap.BindingReader;
import org.jline.keymap.KeyMap;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.terminal.Attributes;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.AttributedString;
import org.jline.utils.InfoCmp.Capability;
import org.jspecify.annotations.Nullable;

/** The whole terminal, with single keys and line editing. No other class loads JLine. */
final class Screen implements AutoCloseable {
  /** What Ctrl-C, Ctrl-D and the end of input read as. */
  static final char QUIT = 'q';

  static final char ESCAPE = '\033';

  /** The endings of the arrow and page keys' sequences, and the letters that they read as. */
  private static final Map<String, Character> ARROWS =
      Map.of("A", 'k', "B", 'j', "C", 's', "D", 'b', "5~", 'K', "6~", ' ');

  private final org.jline.terminal.Terminal device;
  private final Attributes usual;
  private final BindingReader keys;
  private final KeyMap<Character> letters = new KeyMap<>();
  private final LineReader lines;
  private boolean editorWanted;

  /** Takes null for the process's own terminal. */
  Screen(@Nullable InputStream in, OutputStream out) {
    try {
      device =
          in != null
              ? new DumbTerminal("pr-triage", "ansi", in, out, StandardCharsets.UTF_8)
              : TerminalBuilder.builder()
                  .system(true)
                  .systemOutput(TerminalBuilder.SystemOutput.ForcedSysErr)
                  .encoding(StandardCharsets.UTF_8)
                  .graphemeCluster(false)
                  .dumb(false)
                  .build();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot use this terminal: " + e.getMessage(), e);
    }
    usual = device.getAttributes();
    keys = new BindingReader(device.reader());
    for (char key = ' '; key < 127; key++) {
      letters.bind(key, String.valueOf(key));
    }
    letters.bind(QUIT, KeyMap.ctrl('C'), KeyMap.ctrl('D'));
    // Alone, it must not wait for the rest of an arrow key and swallow the next one.
    letters.bind(ESCAPE, KeyMap.esc());
    letters.setAmbiguousTimeout(50);
    ARROWS.forEach((ending, letter) -> letters.bind(letter, "\033[" + ending, "\033O" + ending));
    lines =
        LineReaderBuilder.builder()
            .terminal(device)
            // Or "!" and "\" would mean what they do in a shell.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .variable(LineReader.BLINK_MATCHING_PAREN, 0)
            .build();
    Widget toEditor =
        () -> {
          editorWanted = true;
          lines.callWidget(LineReader.ACCEPT_LINE);
          return true;
        };
    Objects.requireNonNull(lines.getKeyMaps().get(LineReader.MAIN))
        .bind(toEditor, KeyMap.ctrl('O'));
    take();
  }

  int width() {
    return device.getColumns() > 0 ? device.getColumns() : 80;
  }

  int height() {
    return device.getRows() > 0 ? device.getRows() : 24;
  }

  /** Splits painted text into the rows that it fills. */
  List<String> rows(String text) {
    List<String> rows = new ArrayList<>();
    for (String line : text.replace("\t", "    ").lines().toList()) {
      AttributedString painted = AttributedString.fromAnsi(line);
      if (painted.columnLength() <= width()) {
        rows.add(line);
      } else {
        painted.columnSplitLength(width()).forEach(row -> rows.add(row.toAnsi()));
      }
    }
    return rows;
  }

  void show(List<String> rows) {
    device.puts(Capability.clear_screen);
    device.writer().print(String.join("\r\n", rows));
    device.flush();
  }

  void moveUp(int rows) {
    device.puts(Capability.parm_up_cursor, rows);
  }

  char readKey() {
    try {
      Character key = keys.readBinding(letters);
      return key == null ? QUIT : key;
    } catch (IOError | EndOfFileException hungUp) {
      return QUIT;
    }
  }

  /** Returns a line, or after Ctrl-O what the editor makes of it; null after Ctrl-C. */
  @Nullable String readText(String prompt, String draft, UnaryOperator<String> editor) {
    try {
      editorWanted = false;
      String line = lines.readLine(prompt, null, draft);
      if (!editorWanted) {
        return line;
      }
      release();
      try {
        return editor.apply(line);
      } finally {
        take();
      }
    } catch (UserInterruptException | EndOfFileException | IOError stopped) {
      return null;
    }
  }

  /** Lets another program have the terminal. */
  void lendTo(Runnable program) {
    release();
    try {
      program.run();
    } finally {
      take();
    }
  }

  @Override
  public void close() {
    try {
      release();
      // Closing a terminal over given streams would close those.
      if (!(device instanceof DumbTerminal)) {
        device.close();
      }
    } catch (IOException | IOError hungUp) {
      // There is no terminal left to restore.
    }
  }

  private void take() {
    device.enterRawMode();
    Attributes raw = device.getAttributes();
    raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
    device.setAttributes(raw);
    device.puts(Capability.enter_ca_mode);
  }

  private void release() {
    device.puts(Capability.exit_ca_mode);
    device.flush();
    device.setAttributes(usual);
  }
}
