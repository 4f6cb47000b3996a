package dev.errorstarter.internal.catalog;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.json.JsonEncoder;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the catalog as one Markdown page. */
final class MarkdownCatalog {
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]<>|&~#!$]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|^[-+=]|(?<=^\\d{1,9})[.)]");

  private MarkdownCatalog() {}

  static String render(String title, List<CatalogEntry> entries) {
    StringBuilder page = new StringBuilder("# " + text(title) + "\n");
    CatalogEntry.bySection(entries)
        .forEach(
            (section, codes) -> {
              page.append("\n## %s\n\n%s\n\n".formatted(section.heading, section.note));
              table(codes, page);
              codes.stream()
                  .filter(entry -> !entry.isBareStatus())
                  .forEach(entry -> details(entry, page));
            });
    return page.toString();
  }

  private static void table(List<CatalogEntry> entries, StringBuilder page) {
    page.append("| Code | Status | Title |\n|---|---|---|\n");
    for (CatalogEntry entry : entries) {
      page.append(
          "| %s | %s | %s |\n"
              .formatted(
                  text(entry.definition().getCode()),
                  entry.definition().getStatus(),
                  text(entry.title())));
    }
  }

  private static void details(CatalogEntry entry, StringBuilder page) {
    ErrorDefinition definition = entry.definition();
    page.append("\n### ")
        .append(text(definition.getCode()))
        .append("\n\n")
        .append(text(entry.title()))
        .append("\n\n");
    if (definition.getDescription() != null) {
      page.append(text(definition.getDescription())).append("\n\n");
    }
    item("Status", entry.statusLine(), page);
    item("Type", entry.type(), page);
    item("Errno", definition.getErrno(), page);
    entry.info().forEach((key, note) -> item("Info", key + " (" + note + ")", page));
    item("Retry", entry.retryAdvice(), page);
    // JSON escapes line breaks, so no value can start a line and close the fence.
    page.append("\n```json\n").append(JsonEncoder.indented(entry.example())).append("\n```\n");
  }

  private static void item(String label, @Nullable Object value, StringBuilder page) {
    if (value != null) {
      page.append("- ").append(label).append(": ").append(text(value.toString())).append('\n');
    }
  }

  /** Returns plain text as one line that Markdown shows unchanged. */
  private static String text(String plain) {
    return MARKUP.matcher(plain.strip().replaceAll("\\s+", " ")).replaceAll("\\\\$0");
  }
}
