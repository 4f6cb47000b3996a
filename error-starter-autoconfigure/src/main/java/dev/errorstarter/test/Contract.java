package dev.errorstarter.test;

import dev.errorstarter.catalog.internal.Catalog;
import dev.errorstarter.problem.internal.Members;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Compares a catalog with an earlier export. */
final class Contract {
  private Contract() {}

  static List<String> breaks(Path export, String currentJson) {
    Map<String, JsonNode> current = new HashMap<>();
    JsonMapper.shared()
        .readTree(currentJson)
        .path(Members.ERRORS)
        .forEach(entry -> current.put(entry.path(Members.CODE).asString(), entry));
    List<String> breaks = new ArrayList<>();
    for (JsonNode promised : read(export)) {
      String code = promised.path(Members.CODE).asString();
      JsonNode now = current.get(code);
      if (now == null) {
        breaks.add(code + " was removed");
        continue;
      }
      for (String member : List.of(Members.STATUS, Members.TYPE, Members.ERRNO)) {
        if (promised.hasNonNull(member) && !promised.get(member).equals(now.get(member))) {
          breaks.add(
              "%s: the %s changed from %s to %s"
                  .formatted(
                      code,
                      member,
                      promised.get(member),
                      Objects.toString(now.get(member), "none")));
        }
      }
      for (JsonNode key : promised.path(Catalog.INFO_KEYS)) {
        if (!now.path(Catalog.INFO_KEYS).values().contains(key)) {
          breaks.add(code + ": the info key " + key + " was dropped");
        }
      }
    }
    return breaks;
  }

  private static JsonNode read(Path export) {
    JsonNode catalog;
    try {
      catalog = JsonMapper.shared().readTree(Files.readAllBytes(export));
    } catch (IOException missing) {
      throw new AssertionError(
          "Cannot read "
              + export.toAbsolutePath()
              + ". Write ErrorCatalog.toJson() to it, or start the app with errors.catalog.export, and commit it.",
          missing);
    } catch (JacksonException broken) {
      throw new AssertionError(export + " is not JSON: " + broken.getOriginalMessage(), broken);
    }
    JsonNode version = catalog.path(Catalog.FORMAT_VERSION);
    JsonNode entries = catalog.path(Members.ERRORS);
    if (version.isInt() && version.intValue() > Catalog.VERSION) {
      throw new AssertionError(
          export + " has format version " + version + ", which needs a newer error-starter.");
    } else if (!version.isInt()
        || !entries.isArray()
        || !entries.valueStream().allMatch(entry -> entry.path(Members.CODE).isString())) {
      throw new AssertionError(
          export
              + " is not an export of the error catalog: it needs 'formatVersion', and 'errors' with a 'code' each.");
    }
    return entries;
  }
}
