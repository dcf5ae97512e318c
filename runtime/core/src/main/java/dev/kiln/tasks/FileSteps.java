package dev.kiln.tasks;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Changes files and whole folders, and words the failures. All paths are absolute. */
final class FileSteps {
  private FileSteps() {}

  /** What a shell would expand must not be taken for the name of a file that is missing or new. */
  static Path requireLiteral(Path path) {
    for (Path p = path; p != null && !Files.exists(p, NOFOLLOW_LINKS); p = p.getParent()) {
      String name = String.valueOf(p.getFileName());
      if (name.contains("*") || name.contains("?")) {
        throw new IllegalArgumentException(
            "There is no %s, and names have no wildcards. To match files, use Files.newDirectoryStream."
                .formatted(p));
      }
      if (name.equals("~")) {
        throw new IllegalArgumentException(
            "There is no %s, and ~ is not the home folder. Use System.getProperty(\"user.home\")."
                .formatted(p));
      }
    }
    return path;
  }

  static void requireFolder(Path folder) {
    attempt(
        "work in " + folder,
        () -> {
          if (!Files.isDirectory(folder.toRealPath())) {
            throw new NotDirectoryException(folder.toString());
          }
        });
  }

  static void requireOutside(Path doomed, Path workingFolder) {
    attempt(
        "remove " + doomed,
        () -> {
          if (Files.isDirectory(doomed, NOFOLLOW_LINKS)
              && real(workingFolder).startsWith(doomed.toRealPath())) {
            throw new IllegalArgumentException(
                "Cannot remove %s: it is the working folder, or holds it.".formatted(doomed));
          }
        });
  }

  static void makeFolder(Path folder) {
    attempt("make the folder " + folder, () -> Files.createDirectories(folder));
  }

  static void write(Path file, String text) {
    attempt("write " + file, () -> Files.writeString(withParents(file), text));
  }

  static void copy(Path from, Path to, boolean toFolder) {
    attempt(
        "copy %s to %s".formatted(from, to),
        () -> copyTree(from.toRealPath(), goal(from, to, toFolder)));
  }

  static void move(Path from, Path to, boolean toFolder) {
    attempt(
        "move %s to %s".formatted(from, to),
        () -> {
          Path goal = goal(from, to, toFolder);
          if (!Files.isDirectory(from, NOFOLLOW_LINKS)) {
            requireNoFolder(goal);
            Files.move(from, goal, REPLACE_EXISTING);
            return;
          }
          if (real(from).startsWith(real(goal))) {
            throw new IOException("the folder is in there already");
          }
          try {
            Files.move(from, goal);
          } catch (FileAlreadyExistsException | DirectoryNotEmptyException _) {
            // Renaming can neither merge folders nor cross file systems.
            copyTree(from, goal);
            removeTree(from);
          }
        });
  }

  static void remove(Path path) {
    attempt("remove " + path, () -> removeTree(path));
  }

  /** The new path of {@code from}, whose parents then exist. */
  private static Path goal(Path from, Path to, boolean toFolder) throws IOException {
    if (!Files.exists(from, NOFOLLOW_LINKS)) {
      throw new NoSuchFileException(from.toString());
    }
    if (!Files.isDirectory(from)) {
      return withParents(toFolder || Files.isDirectory(to) ? to.resolve(from.getFileName()) : to);
    }
    if (real(to).startsWith(from.toRealPath())) {
      throw new IOException("a folder cannot go into itself");
    }
    return withParents(to);
  }

  /** Like {@code toRealPath}, for a path whose last names need not exist. */
  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : real(parent).resolve(path.getFileName()).normalize();
  }

  private static Path withParents(Path path) throws IOException {
    if (path.getParent() != null) {
      Files.createDirectories(path.getParent());
    }
    return path;
  }

  private static void copyTree(Path from, Path to) throws IOException {
    if (Files.isDirectory(from, NOFOLLOW_LINKS)) {
      Files.createDirectories(to);
      for (Path child : children(from)) {
        copyTree(child, to.resolve(child.getFileName()));
      }
    } else {
      requireNoFolder(to);
      Files.copy(from, to, REPLACE_EXISTING, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
    }
  }

  /** Java would put a file in place of an empty folder. */
  private static void requireNoFolder(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(path.toString());
    }
  }

  private static void removeTree(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      for (Path child : children(path)) {
        removeTree(child);
      }
    }
    Files.deleteIfExists(path);
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }

  private static void attempt(String what, Shell.Work<IOException> work) {
    try {
      work.run();
    } catch (IOException e) {
      String reason =
          switch (e) {
            case NoSuchFileException missing -> "there is no " + missing.getFile();
            case AccessDeniedException denied -> "permission denied for " + denied.getFile();
            case FileAlreadyExistsException old -> old.getFile() + " is in the way";
            case NotDirectoryException _ -> "it is not a folder";
            default -> String.valueOf(e.getMessage());
          };
      throw new UncheckedIOException("Cannot " + what + ": " + reason + ".", e);
    }
  }
}
