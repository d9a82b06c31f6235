package dev.prtriage.it.fix;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fix.FixOptions;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a project on one forge. What differs between forges is tested on each. */
abstract class ProjectTestBase {
  static final String CART = "src/cart/Cart.java";
  static final String LINES =
      "one();\ntwo();\nthree();\nfour();\nfive();\nsix();\nseven();\neight();\n";

  @TempDir Path folder;
  final FakeForge forge = FakeForge.start(Dialect.GITLAB);

  @AfterEach
  void stopForge() {
    forge.close();
  }

  Project project() {
    return project(Map.of(), Map.of(CART, LINES));
  }

  Project project(Map<String, String> base, Map<String, String> change) {
    return new Project(forge, folder, base, change);
  }

  static FixOptions.Builder testedBy(String script) {
    return FixOptions.builder().addTestCommand("sh", "-c", script);
  }
}
