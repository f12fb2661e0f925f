package org.revlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Tests what a user downloads. */
class ArchiveIT {
  @Test
  void everyLibraryInTheJarHasANotice() throws IOException {
    try (var jar = new ZipFile("target/revlens.jar")) {
      String notices =
          new String(
              jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY-NOTICES.txt")).readAllBytes(),
              UTF_8);
      List<String> known =
          Pattern.compile("(?m)^\\S.*?  +([a-z][a-z0-9.]+)  ")
              .matcher(notices)
              .results()
              .map(row -> row.group(1).replace('.', '/') + "/")
              .toList();
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.endsWith(".class") && !name.startsWith("org/revlens/"))
          .isNotEmpty()
          .allMatch(name -> known.stream().anyMatch(name::startsWith));
    }
  }
}
