package org.thalweg.model.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Plain words for the failures of the file system, whose own messages are often a bare path. */
public final class FileFaults {
  private FileFaults() {}

  /** The cause, as a phrase that can follow a file's name and a colon. */
  public static String describe(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (fault instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    if (reason == null || reason.isEmpty()) {
      return "the file system refused it";
    }
    return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
