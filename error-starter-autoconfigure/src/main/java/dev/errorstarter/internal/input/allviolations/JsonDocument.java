package dev.errorstarter.internal.input.allviolations;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.internal.json.JsonEncoder;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;

/**
 * A JSON document in UTF-8 whose values can be changed one by one. All other bytes stay as the
 * client wrote them, so a mapper reads them as it did before. The methods throw Jackson's exception
 * if the document is malformed on the way to the value.
 */
final class JsonDocument {
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  private final Function<byte[], JsonParser> parsers;
  private byte[] bytes;

  /** The parsers must be those of the app's mapper, which may allow comments, for one. */
  public JsonDocument(byte[] bytes, Function<byte[], JsonParser> parsers) {
    this.bytes = bytes;
    this.parsers = parsers;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Returns the first token of the value at a path, or null if there is no such value. */
  public @Nullable JsonToken tokenAt(List<String> path) {
    try (JsonParser parser = parsers.apply(bytes)) {
      return moveTo(parser, path) ? parser.currentToken() : null;
    }
  }

  /** Returns the path of the value to which the token at an offset belongs, or null for none. */
  public @Nullable List<String> pathAt(long offset) {
    try (JsonParser parser = parsers.apply(bytes)) {
      while (parser.nextToken() != null) {
        if (startOfToken(parser) >= offset) {
          TokenStreamContext context = parser.streamReadContext();
          List<String> path = new ArrayList<>();
          for (context = parser.currentToken().isStructStart() ? context.getParent() : context;
              !context.inRoot();
              context = context.getParent()) {
            path.add(
                0,
                context.inArray()
                    ? Integer.toString(context.getCurrentIndex())
                    : context.currentName());
          }
          return path;
        }
      }
      return null;
    }
  }

  /** Replaces the value at a path, or adds it if it is a member that its object lacks. */
  public void put(List<String> path, String json) {
    try (JsonParser parser = parsers.apply(bytes)) {
      require(moveTo(parser, path.subList(0, path.size() - 1)));
      boolean inObject = parser.isExpectedStartObjectToken();
      int firstMember = startOfToken(parser) + 1;
      String name = path.get(path.size() - 1);
      if (moveToChild(parser, name)) {
        replace(startOfToken(parser), endOfValue(parser), json);
      } else {
        require(inObject);
        boolean empty = tokenAfter(firstMember - 1) == JsonToken.END_OBJECT;
        String quoted = new String(JsonEncoder.encode(name), UTF_8);
        replace(firstMember, firstMember, quoted + ":" + json + (empty ? "" : ","));
      }
    }
  }

  /** Removes a member from its object, together with one comma. */
  public void remove(List<String> path) {
    try (JsonParser parser = parsers.apply(bytes)) {
      require(
          moveTo(parser, path.subList(0, path.size() - 1)) && parser.isExpectedStartObjectToken());
      int endOfPrevious = startOfToken(parser) + 1;
      for (String name = parser.nextName(); name != null; name = parser.nextName()) {
        int start = startOfToken(parser);
        parser.nextToken();
        int end = endOfValue(parser);
        if (name.equals(path.get(path.size() - 1))) {
          boolean last = parser.nextToken() == JsonToken.END_OBJECT;
          replace(last ? endOfPrevious : start, last ? end : startOfToken(parser), "");
          return;
        }
        endOfPrevious = end;
      }
      require(false);
    }
  }

  private @Nullable JsonToken tokenAfter(int offset) {
    try (JsonParser parser = parsers.apply(Arrays.copyOfRange(bytes, offset, bytes.length))) {
      parser.nextToken();
      return parser.nextToken();
    }
  }

  private void replace(int start, int end, String json) {
    ByteArrayOutputStream changed = new ByteArrayOutputStream(bytes.length + json.length());
    changed.write(bytes, 0, start);
    changed.writeBytes(json.getBytes(UTF_8));
    changed.write(bytes, end, bytes.length - end);
    bytes = changed.toByteArray();
  }

  private static boolean moveTo(JsonParser parser, List<String> path) {
    boolean found = parser.nextToken() != null;
    for (String step : path) {
      found = found && moveToChild(parser, step);
    }
    return found;
  }

  private static boolean moveToChild(JsonParser parser, String step) {
    if (parser.isExpectedStartObjectToken()) {
      for (String name = parser.nextName(); name != null; name = parser.nextName()) {
        parser.nextToken();
        if (name.equals(step)) {
          return true;
        }
        parser.skipChildren();
      }
    } else if (parser.isExpectedStartArrayToken() && INDEX.matcher(step).matches()) {
      int wanted = Integer.parseInt(step);
      for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
        if (index == wanted) {
          return true;
        }
        parser.skipChildren();
      }
    }
    return false;
  }

  private static int startOfToken(JsonParser parser) {
    long offset = parser.currentTokenLocation().getByteOffset();
    // For any other encoding than UTF-8, the parser counts characters and tells no bytes.
    require(offset >= 0);
    return (int) offset;
  }

  private static int endOfValue(JsonParser parser) {
    parser.skipChildren().finishToken();
    return (int) parser.currentLocation().getByteOffset();
  }

  private static void require(boolean found) {
    if (!found) {
      throw new IllegalArgumentException("The document has no such place.");
    }
  }
}
