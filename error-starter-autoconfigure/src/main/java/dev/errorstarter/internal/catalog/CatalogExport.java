package dev.errorstarter.internal.catalog;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Writes the catalog to files while the app starts, before any server listens. */
public record CatalogExport(Catalog catalog, List<String> files)
    implements SmartInitializingSingleton {
  private static final Logger LOG = LoggerFactory.getLogger(CatalogExport.class);

  @Override
  public void afterSingletonsInstantiated() {
    for (String name : files) {
      Path file = Path.of(name).toAbsolutePath();
      try {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.writeString(
            file,
            name.toLowerCase(Locale.ROOT).endsWith(".json")
                ? catalog.toJson()
                : catalog.toMarkdown());
      } catch (IOException failure) {
        throw new UncheckedIOException("errors.catalog.export: cannot write " + file, failure);
      }
      LOG.info("Wrote the error catalog to {}", file);
    }
  }
}
