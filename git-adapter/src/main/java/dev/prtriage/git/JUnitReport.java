package dev.prtriage.git;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.SavedText;
import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * What one JUnit XML file says. The pull request's code wrote it, so no DTD or entity is followed.
 *
 * @param count the tests that ran
 */
record JUnitReport(int count, List<String> failed) {
  private static final int PROLOG = 100;
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']((?!(?i)utf)[A-Za-z][\\w.-]*)");

  /**
   * Any other XML file holds no test. A report that breaks off counts as a failure, since its rest
   * is unknown.
   */
  static JUnitReport read(Path file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Parser parser = new Parser();
    try (Reader text = open(file)) {
      parser.read(factory.createXMLStreamReader(text));
    } catch (IOException | XMLStreamException e) {
      if (parser.isReport) {
        parser.failed.add(
            "(unreadable report " + PlainText.oneLine(file.getFileName().toString()) + ")");
      }
    }
    return new JUnitReport(parser.count, parser.failed);
  }

  /**
   * Decodes leniently, and drops what XML forbids: runners copy the tests' raw output into reports.
   */
  private static Reader open(Path file) throws IOException {
    InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
    bytes.mark(PROLOG);
    Charset charset = charsetOf(bytes.readNBytes(PROLOG));
    bytes.reset();
    return new FilterReader(new InputStreamReader(bytes, charset)) {
      private boolean started;

      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0 && length > 0) {
          int count = in.read(buffer, offset, length);
          if (count < 0) {
            return count;
          }
          for (int i = offset; i < offset + count; i++) {
            started |= buffer[i] == '<';
            if (started) {
              buffer[offset + kept++] = buffer[i] < ' ' ? ' ' : buffer[i];
            }
          }
        }
        return kept;
      }
    };
  }

  /** The bytes tell the Unicode forms apart, since a writer may declare one and use another. */
  private static Charset charsetOf(byte[] start) {
    Matcher declared = DECLARED.matcher(new String(start, StandardCharsets.ISO_8859_1));
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : SavedText.charsetOf(start);
  }

  private static final class Parser {
    final List<String> failed = new ArrayList<>();
    int count;
    boolean isReport;
    private @Nullable String test;

    void read(XMLStreamReader xml) throws XMLStreamException {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          isReport |= xml.getLocalName().startsWith("testsuite");
          if (!isReport) {
            return;
          }
          enter(xml);
        } else if (event == XMLStreamConstants.END_ELEMENT
            && xml.getLocalName().equals("testcase")) {
          test = null;
        }
      }
    }

    private void enter(XMLStreamReader xml) {
      String element = xml.getLocalName();
      if (element.equals("testcase")) {
        count++;
        test =
            Stream.of("classname", "name")
                .map(key -> xml.getAttributeValue(null, key))
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining("."));
      } else if (test != null && element.equals("skipped")) {
        count--;
        test = null;
      } else if (test != null && (element.equals("failure") || element.equals("error"))) {
        failed.add(PlainText.oneLine(ForgeTokens.redact(test), 300));
        test = null;
      }
    }
  }
}
