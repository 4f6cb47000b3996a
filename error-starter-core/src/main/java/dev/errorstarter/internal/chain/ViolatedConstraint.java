package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.SafeText;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The database constraint that a statement has violated, as its driver reports it. Drivers are
 * optional, so they are known by name.
 *
 * @param name in the form of {@link #keyOf}; null if the driver does not tell
 */
public record ViolatedConstraint(@Nullable String name, boolean isUnique) {

  private static final String JDBC = "java.sql.SQLException";
  private static final String R2DBC = "io.r2dbc.spi.R2dbcException";
  private static final String POSTGRES_JDBC = "org.postgresql.util.PSQLException";
  private static final String POSTGRES_JDBC_FIELDS = "org.postgresql.util.ServerErrorMessage";
  private static final String POSTGRES_R2DBC = "io.r2dbc.postgresql.api.PostgresqlException";
  private static final String POSTGRES_R2DBC_FIELDS = "io.r2dbc.postgresql.api.ErrorDetails";

  /** The types whose public methods are called by reflection. */
  public static final List<String> DRIVER_TYPES =
      List.of(
          JDBC, R2DBC, POSTGRES_JDBC, POSTGRES_JDBC_FIELDS, POSTGRES_R2DBC, POSTGRES_R2DBC_FIELDS);

  /**
   * An exception of these packages only passes the driver's on. Any other may mean something else.
   */
  private static final Pattern DATA_ACCESS =
      Pattern.compile(
          "(org\\.springframework\\.(dao|jdbc|orm|r2dbc|transaction)|jakarta\\.(persistence|transaction)|org\\.(hibernate|jooq))\\..*");

  /** The name is the start of the first quoted text, before any value. */
  private static final Pattern H2 =
      Pattern.compile(
          "(?s)[^\"]*\"+(?:[^\\s\".:]+\"*\\.\"*)?([^\\s\".:]+?)(?:_INDEX_\\w+(?=\"* ON ))?\"*[ :].*");

  /** A value stands only in the message of a duplicate, and there the name comes last. */
  private static final Pattern MARIADB_AND_MYSQL =
      Pattern.compile(
          "(?s)(?:\\(conn[=:]\\d+\\) )?(?:Duplicate entry '.*' for key '([^']+)'"
              + "|CONSTRAINT `([^`]+)` failed for .*"
              + "|Check constraint '([^']+)' is violated\\."
              + "|Cannot [^(]*\\(`[^`]*`\\.`[^`]*`, CONSTRAINT `([^`]+)` FOREIGN KEY .*)");

  private static final Set<Integer> MARIADB_AND_MYSQL_CODES = Set.of(1062, 1451, 1452, 3819, 4025);
  private static final Set<String> H2_STATES = Set.of("23503", "23505", "23506", "23513");

  /**
   * The vendor codes of MariaDB and MySQL, Oracle and SQL Server, which have no state for a
   * duplicate.
   */
  private static final Set<Integer> DUPLICATE_CODES = Set.of(1062, 1, 2601, 2627);

  /** Returns a name without its schema, its quotes and its case. */
  public static String keyOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1)
        .replaceAll("[\"`]", "")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /**
   * Returns what a driver's exception says, if this link of the whole error is one or passes one
   * on.
   */
  public static @Nullable ViolatedConstraint of(Throwable link, Throwable whole) {
    if (!DATA_ACCESS.matcher(link.getClass().getName()).matches() && !isOfDriver(link)) {
      return null;
    }
    if (Causes.anyVisible(whole, error -> stateOf(error).equals("25P02"))) {
      // PostgreSQL refuses a statement in a transaction that has failed. The cause is that earlier
      // failure.
      return null;
    }
    List<Throwable> ofDriver = Causes.visible(link).filter(ViolatedConstraint::isOfDriver).toList();
    String name =
        ofDriver.stream()
            .map(ViolatedConstraint::nameIn)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    boolean isUnique = ofDriver.stream().anyMatch(ViolatedConstraint::isDuplicate);
    return name != null || isUnique
        ? new ViolatedConstraint(name != null ? keyOf(name) : null, isUnique)
        : null;
  }

  private static boolean isOfDriver(Throwable link) {
    return typeOf(link.getClass(), JDBC) != null || typeOf(link.getClass(), R2DBC) != null;
  }

  private static boolean isDuplicate(Throwable error) {
    String state = stateOf(error);
    return state.equals("23505")
        || (state.equals("23000") && DUPLICATE_CODES.contains(codeOf(error)));
  }

  private static @Nullable String nameIn(Throwable error) {
    if (!stateOf(error).startsWith("23") && !MARIADB_AND_MYSQL_CODES.contains(codeOf(error))) {
      // PostgreSQL also names the constraint for a value that is too long for its index.
      return null;
    } else if (get(
            get(error, POSTGRES_JDBC, "getServerErrorMessage"),
            POSTGRES_JDBC_FIELDS,
            "getConstraint")
        instanceof String name) {
      return name;
    } else if (get(
            get(error, POSTGRES_R2DBC, "getErrorDetails"),
            POSTGRES_R2DBC_FIELDS,
            "getConstraintName")
        instanceof Optional<?> name) {
      return name.map(Object::toString).orElse(null);
    } else if (error.getClass().getName().startsWith("org.h2.")) {
      return H2_STATES.contains(stateOf(error)) ? match(H2, error) : null;
    }
    return MARIADB_AND_MYSQL_CODES.contains(codeOf(error)) ? match(MARIADB_AND_MYSQL, error) : null;
  }

  private static @Nullable String match(Pattern pattern, Throwable error) {
    Matcher message = pattern.matcher(String.valueOf(SafeText.message(error)));
    return message.matches()
        ? IntStream.rangeClosed(1, message.groupCount())
            .mapToObj(message::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null)
        : null;
  }

  private static String stateOf(Throwable error) {
    Object state = get(error, JDBC, "getSQLState");
    return String.valueOf(state != null ? state : get(error, R2DBC, "getSqlState"));
  }

  private static int codeOf(Throwable error) {
    Object code = get(error, JDBC, "getErrorCode");
    return (code != null ? code : get(error, R2DBC, "getErrorCode")) instanceof Integer number
        ? number
        : 0;
  }

  /** Calls a getter of a public type, or returns null if the object is not of that type. */
  private static @Nullable Object get(@Nullable Object owner, String typeName, String getter) {
    Class<?> type = owner != null ? typeOf(owner.getClass(), typeName) : null;
    try {
      return type != null ? type.getMethod(getter).invoke(owner) : null;
    } catch (ReflectiveOperationException otherVersion) {
      return null;
    }
  }

  private static @Nullable Class<?> typeOf(@Nullable Class<?> type, String name) {
    if (type == null || type.getName().equals(name)) {
      return type;
    }
    for (Class<?> implemented : type.getInterfaces()) {
      if (implemented.getName().equals(name)) {
        return implemented;
      }
    }
    return typeOf(type.getSuperclass(), name);
  }
}
