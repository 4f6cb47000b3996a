package dev.errorstarter.catalog;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.catalog.Catalog;
import dev.errorstarter.internal.catalog.InfoTypes;
import dev.errorstarter.internal.catalog.ProblemExamples;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.text.Secrets;
import java.util.Set;

/**
 * The codes of a registry as a document for API clients, with nothing internal in it. The app has a
 * bean of this type, also without a web server. It is thread-safe, and follows changes to the
 * registry.
 *
 * <p>Only the library implements it: later releases may add methods.
 */
public interface ErrorCatalog {
  /** Returns the catalog of a registry outside Spring, with the default settings. */
  static ErrorCatalog of(ErrorRegistry registry) {
    ValueMapper values = new ValueMapper(JsonLibraries::onClassPath, Secrets.DEFAULT);
    InfoTypes types = new InfoTypes(Set.of(), registry, Secrets.DEFAULT);
    Catalog catalog =
        new Catalog("", new ProblemExamples(registry, ProblemSettings.DEFAULT, values, types));
    return new ErrorCatalog() {
      @Override
      public String toJson() {
        return catalog.toJson();
      }

      @Override
      public String toMarkdown() {
        return catalog.toMarkdown();
      }
    };
  }

  /**
   * Returns the catalog as indented JSON, sorted by code. It is the same on every run, so it can be
   * committed.
   */
  String toJson();

  /** Returns the catalog as a Markdown page. */
  String toMarkdown();
}
