package dev.errorstarter.internal.text;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The names of the HTTP error statuses. They are codes that clients program against, so they are
 * fixed here and do not follow renamings in Spring.
 */
public final class Statuses {

  private static final String TABLE =
      """
      400 Bad Request
      401 Unauthorized
      402 Payment Required
      403 Forbidden
      404 Not Found
      405 Method Not Allowed
      406 Not Acceptable
      407 Proxy Authentication Required
      408 Request Timeout
      409 Conflict
      410 Gone
      411 Length Required
      412 Precondition Failed
      413 Content Too Large
      414 URI Too Long
      415 Unsupported Media Type
      416 Requested Range Not Satisfiable
      417 Expectation Failed
      418 I Am A Teapot
      421 Misdirected Request
      422 Unprocessable Content
      423 Locked
      424 Failed Dependency
      425 Too Early
      426 Upgrade Required
      428 Precondition Required
      429 Too Many Requests
      431 Request Header Fields Too Large
      451 Unavailable For Legal Reasons
      500 Internal Server Error
      501 Not Implemented
      502 Bad Gateway
      503 Service Unavailable
      504 Gateway Timeout
      505 HTTP Version Not Supported
      506 Variant Also Negotiates
      507 Insufficient Storage
      508 Loop Detected
      509 Bandwidth Limit Exceeded
      510 Not Extended
      511 Network Authentication Required
      """;

  private static final Map<Integer, String> TITLES = new TreeMap<>();
  private static final Map<Integer, String> CODES = new HashMap<>();
  private static final Map<String, Integer> BY_NAME =
      new HashMap<>(
          Map.of(
              "PAYLOADTOOLARGE", 413,
              "REQUESTENTITYTOOLARGE", 413,
              "REQUESTURITOOLONG", 414,
              "RANGENOTSATISFIABLE", 416,
              "UNPROCESSABLEENTITY", 422));

  static {
    for (String line : TABLE.lines().toList()) {
      int status = Integer.parseInt(line.substring(0, 3));
      String title = line.substring(4);
      TITLES.put(status, title);
      CODES.put(status, Codes.upperSnake(title));
      BY_NAME.put(Codes.key(title), status);
    }
  }

  static {
    // The code has the older name, which clients program against.
    TITLES.put(416, "Range Not Satisfiable");
  }

  private Statuses() {}

  public static Set<Integer> named() {
    return Collections.unmodifiableSet(TITLES.keySet());
  }

  public static boolean isError(int status) {
    return status >= 400 && status <= 599;
  }

  /** A 504 is not, since the work that timed out may still go through. */
  public static boolean isTransient(int status) {
    return status == 429 || status == 503;
  }

  /** Tells whether a caller may retry this status unless its problem says otherwise. */
  public static boolean suggestsRetry(int status) {
    return isTransient(status) || status == 504;
  }

  /** Returns the status of two errors together; 0 stands for no error yet. */
  public static int shared(int one, int other) {
    return one == 0 || one == other ? other : Math.max(one, other) < 500 ? 400 : 500;
  }

  public static String code(int status) {
    String code = CODES.get(status);
    return code != null ? code : "HTTP_" + status;
  }

  public static String title(int status) {
    return TITLES.getOrDefault(status, status < 500 ? "Client Error" : "Server Error");
  }

  /** Returns the status with this current or former name, in any spelling. */
  public static @Nullable Integer byName(String name) {
    return BY_NAME.get(Codes.key(name));
  }
}
