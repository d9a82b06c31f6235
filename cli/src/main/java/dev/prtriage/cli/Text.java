package dev.prtriage.cli;

import java.io.IOException;
import java.io.Writer;

/** Text that is written piece by piece, because a large review's JSON would fill the heap. */
@FunctionalInterface
interface Text {
  void writeTo(Writer out) throws IOException;
}
