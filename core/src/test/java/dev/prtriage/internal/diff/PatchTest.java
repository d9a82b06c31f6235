package dev.prtriage.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PatchTest {
  @Test
  void onlyALineFeedEndsALine() {
    Patch patch = Patch.parse("@@ -1 +1,2 @@\r\n a\rb\r\n+c\r\n\\ No newline at end of file");
    assertThat(patch.changes()).containsExactly(new Patch.Change(2, List.of(), 2, List.of("c")));
    assertThat(patch.lastHunkText(false)).containsExactly("a\rb", "c");
  }

  @Test
  void aPatchWithoutContextPlacesInsertionsAndDeletions() {
    Patch patch = Patch.parse("@@ -2,0 +3,2 @@\n+a\n+b\n@@ -8 +9,0 @@\n-c\n");
    assertThat(patch.shiftOf(new LineRange(1, 2))).contains(0);
    assertThat(patch.shiftOf(new LineRange(3, 7))).contains(2);
    assertThat(patch.shiftOf(new LineRange(7, 8))).isEmpty();
    assertThat(patch.leavesUnchanged(new LineRange(5, 8))).isTrue();
    assertThat(patch.leavesUnchanged(new LineRange(10, 10))).isFalse();
  }

  @Test
  void aMissingOrBrokenPatchDoesNotShowLinesToBeUnchanged() {
    assertThat(Patch.parse(null).leavesUnchanged(new LineRange(9, 9))).isFalse();
    assertThat(Patch.parse("@@ what @@\n+a").leavesUnchanged(new LineRange(9, 9))).isFalse();
  }
}
