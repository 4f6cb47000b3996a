package com.example.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.minidev.json.parser.JSONParser;
import net.minidev.json.parser.ParseException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;

/**
 * A response.
 *
 * @param whole false if the transfer broke before the body's end
 */
public record Reply(int status, HttpHeaders headers, String body, boolean whole) {

  /** Returns a header's values, joined by commas, or null. */
  public @Nullable String header(String name) {
    List<String> values = headers.allValues(name);
    return values.isEmpty() ? null : String.join(", ", values);
  }

  /** Returns the map, list or plain value at a path such as {@code /violations/0/code}, or null. */
  public @Nullable Object json(String path) {
    Object value;
    try {
      value = new JSONParser(JSONParser.MODE_RFC4627).parse(body);
    } catch (ParseException malformed) {
      throw new AssertionError("Not JSON: " + status + " " + body, malformed);
    }
    for (String step : Arrays.stream(path.split("/")).filter(name -> !name.isEmpty()).toList()) {
      if (value instanceof List<?> items) {
        int index = Integer.parseInt(step);
        value = index < items.size() ? items.get(index) : null;
      } else {
        value = value instanceof Map<?, ?> members ? members.get(step) : null;
      }
    }
    return value;
  }

  /** Asserts the values that a YAML map names by member or path. A null there means "absent". */
  public Reply has(String members) {
    new Yaml()
        .<Map<String, Object>>load(members)
        .forEach(
            (path, value) -> assertThat(json(path)).as("%s in %s", path, body).isEqualTo(value));
    return this;
  }

  /** Asserts a problem with this status in line and body, which {@link #has} these members. */
  public Reply is(int expectedStatus, String members) {
    assertThat(status).as("status of %s", body).isEqualTo(expectedStatus);
    assertThat(header("Content-Type")).as("type of %s", body).isEqualTo("application/problem+json");
    return has("{status: " + status + "}").has(members);
  }
}
