import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Gives picocli's classes in a jar the stack maps of Java 6. They are compiled for Java 5, and an
 * ahead-of-time cache leaves such classes out. Runs on JDK 25, from this source.
 */
final class UpgradeOldClasses {
  public static void main(String[] args) throws Exception {
    Path jar = Path.of(args[0]);
    ClassTransform upgrade =
        ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)
            .andThen(ClassTransform.dropping(element -> element instanceof ClassFileVersion))
            .andThen(ClassTransform.endHandler(type -> type.withVersion(ClassFile.JAVA_6_VERSION, 0)));
    try (FileSystem files = FileSystems.newFileSystem(jar);
        var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()});
        var classes = Files.newDirectoryStream(files.getPath("picocli"), "*.class")) {
      ClassFile format =
          ClassFile.of(
              ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
              ClassFile.ClassHierarchyResolverOption.of(
                  ClassHierarchyResolver.ofResourceParsing(loader)));
      for (Path file : classes) {
        ClassModel old = format.parse(file);
        Files.write(file, format.transformClass(old, upgrade));
      }
    }
  }
}
