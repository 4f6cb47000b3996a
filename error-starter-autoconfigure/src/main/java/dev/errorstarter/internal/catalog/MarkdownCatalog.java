package dev.errorstarter.internal.catalog;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.json.JsonEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the catalog as one Markdown page. */
final class MarkdownCatalog {
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]<>|&~#!$]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|^[-+=]|(?<=^\\d{1,9})[.)]");

  private MarkdownCatalog() {}

  static String render(List<CatalogEntry> entries) {
    StringBuilder page = new StringBuilder("# Error codes\n\n");
    List<CatalogEntry> codes = entries.stream().filter(entry -> !entry.isBareStatus()).toList();
    table(codes, page);
    codes.forEach(entry -> section(entry, page));
    if (codes.size() < entries.size()) {
      page.append(
          "\n## HTTP statuses\n\nThese mean no more than their status. Their type is `about:blank`.\n\n");
      table(
          entries.stream()
              .filter(CatalogEntry::isBareStatus)
              .sorted(Comparator.comparing(CatalogEntry::statusLine))
              .toList(),
          page);
    }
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

  private static void section(CatalogEntry entry, StringBuilder page) {
    ErrorDefinition definition = entry.definition();
    page.append("\n## ")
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
    item("Info", entry.info().isEmpty() ? null : String.join(", ", entry.info().keySet()), page);
    item("Retry", entry.retryAdvice(), page);
    // JSON escapes line breaks, so no value can start a line and close the fence.
    page.append("\n```json\n")
        .append(JsonEncoder.indented(entry.example().get()))
        .append("\n```\n");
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
