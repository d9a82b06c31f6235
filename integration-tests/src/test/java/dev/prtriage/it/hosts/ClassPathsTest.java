package dev.prtriage.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.Triage;
import dev.prtriage.model.PrRef;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Class paths that build tools make by default. */
class ClassPathsTest {
  @ParameterizedTest
  @ValueSource(strings = {"acme/shop#1", "acme/shop!1"})
  void aShadedJarThatKeptOneServiceFileHasBothAdapters(String ref) throws Exception {
    try (URLClassLoader shaded =
        new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader()) {
          @Override
          public Enumeration<URL> findResources(String name) throws IOException {
            return Collections.enumeration(
                Collections.list(super.findResources(name)).stream().limit(1).toList());
          }
        }) {
      assertThat(runIn(shaded, ref)).contains("\"code\": \"unauthorized\"");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"acme/shop#1", "acme/shop!1"})
  void anOldKotlinGivesTheRemedy(String ref) throws Exception {
    try (URLClassLoader oldKotlin =
        new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.startsWith("kotlin.enums.")) {
              throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
          }
        }) {
      assertThat(runIn(oldKotlin, ref)).contains("misconfigured", "<kotlin.version>");
    }
  }

  private static URL[] classPath() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }

  @SuppressWarnings("unchecked") // Only the JDK's types are shared with the other loader.
  private static String runIn(ClassLoader loader, String ref) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (MockWebServer server = new MockWebServer()) {
      for (int i = 0; i < 10; i++) {
        server.enqueue(new MockResponse.Builder().code(401).body("{}").build());
      }
      server.start();
      thread.setContextClassLoader(loader);
      Object run =
          loader
              .loadClass(Run.class.getName())
              .getConstructor(String.class)
              .newInstance(server.url("/api/v4").toString());
      return ((UnaryOperator<String>) run).apply(ref);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  /** Triages a reference against one API address. */
  public record Run(String api) implements UnaryOperator<String> {
    @Override
    public String apply(String ref) {
      Map<String, String> environment =
          Map.of("GITHUB_API_URL", api, "CI_API_V4_URL", api, "GH_TOKEN", "t", "GITLAB_TOKEN", "t");
      return Triage.builder().environment(environment).build().run(PrRef.parse(ref)).toJson();
    }
  }
}
