package dev.prtriage.internal.workflow.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.merge.FailedCheck;
import dev.prtriage.merge.FailedCheck.Cause;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
  private static final ChangedPaths CHANGED =
      new ChangedPaths(
          List.of("shop/src/Cart.java", "web/cart.ts", "app/cart.py", "cart.go", "src/cart.rs"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ci | web/cart.ts(4,7): error TS2322: Type 'string' is not assignable | TYPES | web/cart.ts
      ci | app/cart.py:9: error: Incompatible return value type  [return-value] | TYPES | app/cart.py
      ci | [warn] web/cart.ts~[warn] Code style issues found in the above file. | FORMAT | web/cart.ts
      ci | would reformat /builds/acme/shop/app/cart.py | FORMAT | app/cart.py
      ci | /home/runner/work/shop/web/cart.ts~  3:9  error  'x' is never used  no-unused-vars | LINT | web/cart.ts
      ci | app/cart.py:1:8: F401 os imported but unused | LINT | app/cart.py
      ci | [ERROR] Tests run: 3, Failures: 1, Errors: 0 <<< FAILURE! -- in acme.CartTest | TESTS | shop/src/Cart.java
      ci | FAILED tests/test_cart.py::test_total - assert 1 == 2 | TESTS | app/cart.py
      ci | PASS web/cart.test.ts~FAIL web/tax.test.ts | TESTS |
      ci | --- FAIL: TestSync (0.1s)~    sync_test.go:9: Connection timed out | TESTS |
      test | error[E0308]: mismatched types~ --> src/cart.rs:4:5 | BUILD | src/cart.rs
      ci | D:\\a\\shop\\src\\Cart.java:3: error: ';' expected | BUILD | shop/src/Cart.java
      ci | other/src/Cart.java:3: error: ';' expected | BUILD |
      unit tests | Tests run: 9, Failures: 0, Errors: 0~write error: No space left on device | INFRASTRUCTURE |
      build | npm error code ETIMEDOUT | INFRASTRUCTURE |
      eslint (20) | something odd in ./cart.go.~exit code 1 | LINT | cart.go
      latest release | exit code 1 | UNKNOWN |
      """)
  void classesAFailureAndFindsItsFiles(String name, String log, Cause cause, String paths) {
    FailedCheck check = diagnose(name, log.replace('~', '\n'));
    assertThat(check.cause()).isEqualTo(cause);
    List<String> expected = paths == null ? List.of() : List.of(paths.split(" ", -1));
    assertThat(check.paths()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(check.pointsAtPullRequest()).isEqualTo(paths != null);
  }

  @Test
  void dropsColoursTimeStampsFoldsAndTheCleanUp() {
    String log =
        """
        2026-01-01T10:00:00.1234567Z ##[group]Run tests
        section_start:1767261600:step_script\r\033[0K\033[31mFAIL\033[0m web/tax.test.ts
        2026-01-01T10:00:09.0000000Z ##[error]Process completed with exit code 1.
        2026-01-01T10:00:10.0000000Z Cleaning web/cart.ts
        """;
    FailedCheck check = diagnose("ci", log);
    assertThat(check.log())
        .startsWith("Run tests\nFAIL web/tax.test.ts\n")
        .doesNotContain("Cleaning", "##[");
    assertThat(check.paths()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "../", "\033[", " > ", ": error: ", "1 ", "x.go:1:1: \n"})
  void aHugeLogGivesAShortExcerpt(String unit) {
    assertThat(diagnose("ci", unit.repeat(100_000)).log()).hasSizeLessThanOrEqualTo(3000);
  }

  private static FailedCheck diagnose(String name, String log) {
    return Diagnosis.of(
        CheckRun.builder().name(name).result(CheckRun.Result.FAILED).build(), log, CHANGED);
  }
}
