package dev.prtriage.git;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A copy of what an edit can reach from the checkout without git noticing: git's own settings and
 * hooks, and the places outside that symbolic links lead to. A place too large to copy is not
 * watched.
 */
final class ProtectedFiles {
  private static final int MAX_FILES = 1000;
  private static final long MAX_BYTES = 16 << 20;

  /** What ordinary git commands write. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "objects|refs|reftable|logs|modules|worktrees|lfs|rr-cache|packed-refs|shallow|index|sharedindex.*|fsmonitor.*|gc\\..*|.*\\.lock|[A-Z_]+|"
              + BackupFolder.FOLDER);

  private final Path root;
  private final Path gitFolder;
  private final Set<Path> gitFolders;
  private final Map<Path, Map<Path, Content>> places = new LinkedHashMap<>();

  /** A file's bytes, or a link's target. */
  private record Content(String bytes, boolean link, boolean executable) {
    static Content of(Path file) throws IOException {
      return Files.isSymbolicLink(file)
          ? new Content(Files.readSymbolicLink(file).toString(), true, false)
          : new Content(
              Files.readString(file, StandardCharsets.ISO_8859_1), false, Files.isExecutable(file));
    }

    void writeTo(Path file) throws IOException {
      Files.createDirectories(file.getParent());
      if (link) {
        Files.createSymbolicLink(file, Path.of(bytes));
      } else {
        Files.writeString(file, bytes, StandardCharsets.ISO_8859_1);
        file.toFile().setExecutable(executable);
      }
    }
  }

  ProtectedFiles(Git git, Path gitFolder) {
    this.root = git.root();
    this.gitFolder = gitFolder;
    List<Path> own =
        git.run("rev-parse", "--git-common-dir", "--git-path", "hooks")
            .lines()
            .map(line -> root.resolve(line).normalize())
            .toList();
    this.gitFolders = Set.copyOf(List.of(gitFolder, own.get(0)));
    Stream.of(own.stream(), Stream.of(gitFolder, root.resolve(".git")), linkTargets(git))
        .flatMap(Function.identity())
        .distinct()
        .forEach(place -> copy(place).ifPresent(files -> places.put(place, files)));
  }

  /** Puts back what changed, and returns those paths. The edited files are backed up. */
  List<String> restore() {
    List<String> changed = new ArrayList<>();
    places.forEach(
        (place, before) -> {
          Optional<Map<Path, Content>> after = copy(place);
          if (after.isEmpty()) {
            changed.add(name(place));
          }
          Set<Path> files = new TreeSet<>(before.keySet());
          after.ifPresent(now -> files.addAll(now.keySet()));
          for (Path file : files) {
            if (after.isEmpty() || !Objects.equals(before.get(file), after.get().get(file))) {
              putBack(file, before.get(file));
              changed.add(name(file));
            }
          }
        });
    return changed;
  }

  private void putBack(Path file, @Nullable Content content) {
    try {
      BackupFolder.store(gitFolder, file);
      if (content != null) {
        content.writeTo(file);
      }
    } catch (IOException e) {
      throw CheckoutFiles.failure("undo the edit of " + file, e);
    }
  }

  private String name(Path file) {
    return (file.startsWith(root) ? root.relativize(file) : file).toString().replace('\\', '/');
  }

  private Stream<Path> linkTargets(Git git) {
    return git.runForList("ls-files", "-z", "--stage").stream()
        .filter(entry -> entry.startsWith("120000"))
        .flatMap(entry -> target(entry.substring(entry.indexOf('\t') + 1)))
        .filter(target -> !target.startsWith(root) && !root.startsWith(target));
  }

  private Stream<Path> target(String path) {
    try {
      Path link = root.resolve(path);
      return Stream.of(
          Files.exists(link)
              ? link.toRealPath()
              : link.resolveSibling(Files.readSymbolicLink(link)).normalize());
    } catch (IOException | InvalidPathException e) {
      return Stream.empty(); // A plain file, where the system has no links.
    }
  }

  private Optional<Map<Path, Content>> copy(Path place) {
    Copier copier = new Copier();
    try {
      if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
        Files.walkFileTree(place, copier);
      }
      return Optional.of(copier.files);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private boolean isBookkeeping(Path path) {
    Path parent = path.getParent();
    return parent != null
        && (gitFolders.contains(parent)
            ? BOOKKEEPING.matcher(path.getFileName().toString()).matches()
            : path.endsWith("info/refs"));
  }

  private final class Copier extends SimpleFileVisitor<Path> {
    final Map<Path, Content> files = new HashMap<>();
    private long bytes;

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isBookkeeping(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
      if (!attributes.isOther() && !isBookkeeping(file)) {
        bytes += attributes.size();
        if (bytes > MAX_BYTES || files.size() == MAX_FILES) {
          throw new IOException("Too much to copy");
        }
        files.put(file, Content.of(file));
      }
      return FileVisitResult.CONTINUE;
    }
  }
}
