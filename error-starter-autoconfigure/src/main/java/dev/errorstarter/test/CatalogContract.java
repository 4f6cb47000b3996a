package dev.errorstarter.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.catalog.Catalog;
import dev.errorstarter.internal.json.JsonParsing;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.wire.Members;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares a catalog with an earlier export. */
final class CatalogContract {
  private CatalogContract() {}

  static List<String> breaks(Path export, String currentJson) {
    Map<Object, Map<?, ?>> current = new HashMap<>();
    entries(JsonParsing.parse(currentJson.getBytes(UTF_8)), export)
        .forEach(entry -> current.put(entry.get(Members.CODE), entry));
    List<String> breaks = new ArrayList<>();
    for (Map<?, ?> promised : entries(read(export), export)) {
      Object code = promised.get(Members.CODE);
      Map<?, ?> now = current.get(code);
      if (now == null) {
        breaks.add(code + " was removed");
        continue;
      }
      for (String member : List.of(Members.STATUS, Members.TYPE, Members.ERRNO)) {
        Object before = promised.get(member);
        if (before != null && !before.equals(now.get(member))) {
          breaks.add(
              "%s: the %s changed from %s to %s"
                  .formatted(
                      code,
                      member,
                      ProblemAssert.show(before),
                      ProblemAssert.show(now.get(member))));
        }
      }
      // Which built-in codes are transient is for the starter to say.
      if (Boolean.TRUE.equals(promised.get(Members.TRANSIENT))
          && !Boolean.TRUE.equals(now.get(Members.TRANSIENT))
          && !Codes.isBuiltIn(String.valueOf(code))) {
        breaks.add(code + " is no longer transient");
      }
      for (Object key : infoKeys(promised)) {
        if (!infoKeys(now).contains(key)) {
          breaks.add(code + ": the info key " + ProblemAssert.show(key) + " was dropped");
        } else if (infoType(promised, key) instanceof String before
            // An array whose items were of any type may come to name them.
            && !(infoType(now, key) + " ").startsWith(before + " ")) {
          breaks.add(
              "%s: the type of the info key %s changed from %s to %s"
                  .formatted(
                      code,
                      ProblemAssert.show(key),
                      before,
                      requireNonNullElse(infoType(now, key), "any")));
        }
      }
    }
    return breaks;
  }

  private static @Nullable Object infoType(Map<?, ?> entry, Object key) {
    return entry.get(Catalog.INFO_TYPES) instanceof Map<?, ?> types ? types.get(key) : null;
  }

  private static List<?> infoKeys(Map<?, ?> entry) {
    return entry.get(Catalog.INFO_KEYS) instanceof List<?> keys ? keys : List.of();
  }

  private static @Nullable Object read(Path export) {
    try {
      return JsonParsing.parse(Files.readAllBytes(export));
    } catch (IOException missing) {
      throw new AssertionError(
          "Cannot read "
              + export.toAbsolutePath()
              + ". Write ErrorCatalog.toJson() to it, or start the app with errors.catalog.export, and commit it.",
          missing);
    } catch (IllegalArgumentException broken) {
      throw new AssertionError(export + " is not JSON: " + broken.getMessage(), broken);
    }
  }

  private static List<Map<?, ?>> entries(@Nullable Object json, Path export) {
    if (json instanceof Map<?, ?> catalog
        && catalog.get(Catalog.FORMAT_VERSION) instanceof Integer version) {
      if (version > Catalog.VERSION) {
        throw new AssertionError(
            export + " has format version " + version + ", which needs a newer error-starter.");
      } else if (catalog.get(Members.ERRORS) instanceof List<?> entries
          && entries.stream()
              .allMatch(
                  entry ->
                      entry instanceof Map<?, ?> map && map.get(Members.CODE) instanceof String)) {
        return entries.stream().<Map<?, ?>>map(entry -> (Map<?, ?>) entry).toList();
      }
    }
    throw new AssertionError(
        export
            + " is not an export of the error catalog: it needs 'formatVersion', and 'errors' with a 'code' each.");
  }
}
