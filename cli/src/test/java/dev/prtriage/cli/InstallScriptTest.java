package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InstallScriptTest extends RecipeTestBase {
  private Path home;
  private String name;

  @BeforeEach
  void makeAHome() throws Exception {
    home = Files.createDirectory(folder.resolve("my home"));
    environment.put("HOME", home.toString());
    environment.put("SCRIPT", ROOT.resolve("install.sh").toString());
    name = "pr-triage-0.3.0-" + install("--platform").log().strip() + ".tar.gz";
  }

  @Test
  void installsFromAReleasesPage() throws Exception {
    byte[] archive = archive("echo pr-triage 0.3.0");
    String page = release(name, archive, sha256(archive)).replace("/download/", "/tag/");

    assertThat(install(page).log()).contains("Installed pr-triage 0.3.0", "to your PATH");
    assertThat(installed()).isEqualTo("pr-triage 0.3.0\n");
  }

  @Test
  void aLocalArchiveNeedsAChecksum() throws Exception {
    byte[] archive = archive("echo pr-triage 0.3.0");
    assertThat(install(name)).matches(run -> run.code() == 2 && run.log().contains("No checksum"));

    Files.writeString(job.resolve("checksums_sha256.txt"), sha256(archive) + "  " + name + "\n");
    assertThat(install(name).code()).isZero();
  }

  @Test
  void keepsWhatIsInstalledIfTheNewOneIsDamagedOrDoesNotRun() throws Exception {
    String first = sha256(archive("echo first"));
    install(name + " " + first);

    String broken = sha256(archive("exit 1"));
    assertThat(install(name + " " + first).log()).contains("does not match its checksum");
    assertThat(install(name + " " + broken).log()).contains("does not run");
    assertThat(installed()).isEqualTo("first\n");
  }

  private byte[] archive(String launcher) throws IOException, InterruptedException {
    script(job.resolve("pr-triage/bin/pr-triage"), "#!/bin/sh\n" + launcher + "\n");
    bash("tar -czf " + name + " pr-triage");
    return Files.readAllBytes(job.resolve(name));
  }

  private Run install(String arguments) throws IOException, InterruptedException {
    return bash("sh \"$SCRIPT\" " + arguments);
  }

  private String installed() throws IOException, InterruptedException {
    return bash("'" + home.resolve(".local/bin/pr-triage") + "'").log();
  }
}
