package dev.prtriage.it.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.fix.Vetting;
import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.git.CommandFixer;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the library learns from an adapter that it does not know. */
class OutsideAdapterTest extends ProjectTestBase {
  private static final String CHANGES = "https://house.example/acme/shop/changes/";

  private static final class House implements Forge {
    @Override
    public String name() {
      return "house";
    }

    @Override
    public ForgeSession open(RepoRef repo, CallContext context) {
      throw new AssertionError("Nothing here is read from this forge.");
    }

    @Override
    public Optional<PrRef> parse(String text, Map<String, String> environment) {
      return text.startsWith(CHANGES)
          ? Optional.of(
              RepoRef.of("house", "https://house.example", "acme/shop")
                  .pullRequest(Integer.parseInt(text.substring(CHANGES.length()))))
          : Optional.empty();
    }

    @Override
    public Set<String> tokenVariables() {
      return Set.of("HOUSE_PASS");
    }

    @Override
    public boolean isCiFile(String path) {
      return path.startsWith(".house/");
    }
  }

  private TriageClient client() {
    return forge.triage().forge(new House()).build();
  }

  @Test
  void itsOwnAddressesAreReadAndCanBeStored() {
    PrRef ref = client().parse(CHANGES + "7");

    assertThat(ref.repo().forge()).isEqualTo("house");
    assertThat(PrRef.parse(ref.toString())).isEqualTo(ref);
    assertThat(client().parse("acme/shop#7").repo().forge()).isEqualTo("github");
  }

  @Test
  void itClaimsNoSiteThatItIsNotSetUpFor() {
    Project project = project();
    TriageClient client =
        Triage.builder()
            .environment(Map.of("CI_API_V4_URL", "https://code.example/api/v4"))
            .forge(new House())
            .build();

    project.git("remote", "set-url", "origin", "git@code.example:acme/shop.git");
    assertThat(client.findRepository(project.open(project.clone)).forge()).isEqualTo("gitlab");
    assertThat(client.parse("https://code.example/acme/shop#7").repo().forge()).isEqualTo("gitlab");
    assertThat(client.parseRepository("https://code.example/acme/shop/-/issues").path())
        .isEqualTo("acme/shop");

    project.git("remote", "set-url", "origin", "git@other.example:acme/shop.git");
    assertThatThrownBy(() -> client.findRepository(project.open(project.clone)))
        .hasMessageContaining("No remote of the checkout is on a known forge");
  }

  @Test
  void itsTokenReachesNeitherTheTestsNorTheAgent() {
    Project project = project();
    project.environment.put("HOUSE_PASS", "open-sesame-42");
    project.environment.put("HEADER", "Bearer open-sesame-42");
    forge.pullRequest().thread("alice", CART, 2, "This ignores the total.");
    CommandFixer agent =
        CommandFixer.of("sh", "-c", "env > ../agent; echo 'total();' >> " + CART)
            .withEnvironment(project.environment);

    client()
        .fix(
            project.plan().approve(),
            project.open(project.clone),
            testedBy("env > ../tests").fixer(agent).push(false).build());

    assertThat(folder.resolve("tests")).content().contains("HOME=").doesNotContain("sesame");
    assertThat(folder.resolve("agent")).content().contains("HOME=").doesNotContain("sesame");
  }

  @Test
  void aChangeToItsCiFilesIsNotRunUnread() {
    Project project = project(Map.of(), Map.of(".house/build.yml", "steps: []\n"));

    Vetting vetting = client().screen(forge.ref(), project.open(project.clone));

    assertThat(vetting.reasons()).containsExactly(".house/build.yml: changes CI");
  }
}
