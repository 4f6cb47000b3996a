package dev.errorstarter;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.InterfaceReport;
import dev.errorstarter.internal.chain.Internals;
import dev.errorstarter.internal.chain.Misuse;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The error definitions of an application, and the place to get errors by code or number. The
 * auto-configured bean holds the built-in codes, each {@link ErrorDefinition} bean, and what the
 * properties define:
 *
 * <pre>
 * errors.definitions.ORDER_NOT_FOUND.status=404
 * errors.definitions.ORDER_NOT_FOUND.detail=Order {orderId} does not exist
 * </pre>
 *
 * <p>Inject it, and throw what {@code get} returns. The client gets a 404 problem with that detail,
 * the code and the info:
 *
 * <pre>{@code
 * Order order = orders.findById(id)
 *     .orElseThrow(() -> errors.get("ORDER_NOT_FOUND", Map.of("orderId", id)));
 * }</pre>
 *
 * <p>An {@link ErrorInterface} lets the compiler check such calls. To change the bean at start,
 * declare an {@link ErrorRegistryCustomizer}. Without Spring, begin with {@link #standard()}.
 *
 * <p>A code may be given in any spelling: {@code orderNotFound} and {@code order-not-found} are the
 * same code. The registry is thread-safe, and reads take no lock.
 */
@SuppressWarnings("ReferenceEquality") // Definitions are compared by identity.
public final class ErrorRegistry {

  /** The lowest {@link Layer}; null until the configuration is loaded. */
  private @Nullable Layer beforeConfiguration;

  /** That layer with the configuration over it. */
  private Layer configured = new Layer();

  /** The layer that {@code register}, {@code override} and {@code unregister} change. */
  private Layer top = new Layer();

  /** What results from all layers. */
  private volatile DefinitionIndex index = new DefinitionIndex();

  /** The error interfaces that have been checked against the definitions as they are now. */
  private final Map<Class<?>, InterfaceReport> checked = new HashMap<>();

  private final Map<String, Function<ErrorDefinition, ? extends ErrorWithStatusCode>> factories =
      new ConcurrentHashMap<>();
  private final List<Consumer<? super ErrorWithStatusCode>> hooks = new CopyOnWriteArrayList<>();
  private volatile Function<Throwable, @Nullable String> bugsUrl = error -> null;
  private volatile boolean strict;
  volatile boolean skipsExpectedStacks;
  volatile Function<Throwable, List<Throwable>> meanings = link -> List.of();
  private int nextErrno;

  private ErrorRegistry(int firstErrno) {
    nextErrno = firstErrno;
  }

  /**
   * Returns a new registry with the built-in codes: each 4xx and 5xx status by its name, {@code
   * VALIDATION_FAILED}, {@code MALFORMED_BODY}, {@code MULTIPLE_ERRORS}, {@code UPSTREAM_ERROR} and
   * {@code UNKNOWN_ERROR}. Its {@link #next()} counts from 100.
   */
  public static ErrorRegistry standard() {
    ErrorRegistry registry = new ErrorRegistry(100);
    BuiltIns.all().forEach(registry::register);
    return registry;
  }

  /** Returns a new, empty registry. Its {@link #next()} counts from 0. */
  public static ErrorRegistry local() {
    return new ErrorRegistry(0);
  }

  /**
   * Adds definitions: all of them or, if one is refused, none. A parent goes before its children.
   * To change a code that is registered already, such as a built-in one, use {@link #override}.
   *
   * @throws IllegalArgumentException if a code, errno or exception class is taken, or a parent is
   *     unknown
   */
  public synchronized ErrorRegistry register(ErrorDefinition... definitions) {
    List<ErrorDefinition> added = new ArrayList<>();
    try {
      for (ErrorDefinition definition : definitions) {
        added.add(index.put(definition, null));
      }
    } catch (IllegalArgumentException refused) {
      added.forEach(index::remove);
      throw refused;
    }
    added.forEach(top::set);
    checked.clear();
    return this;
  }

  /**
   * Adds a definition or, if its code is registered, changes just the keys that it sets. Children
   * inherit the change.
   *
   * @throws IllegalArgumentException if an errno or exception class is taken, or the parent is
   *     unknown or circular
   */
  public synchronized ErrorRegistry override(ErrorDefinition definition) {
    ErrorDefinition old = index.find(definition.getName());
    if (old == null) {
      return register(definition);
    }
    // It may be given under the spelling that clients get, but keeps its name.
    ErrorDefinition named = new ErrorDefinition(definition.own.named(old.getName()));
    index.put(named.over(old), old);
    top.set(index.linked(named));
    checked.clear();
    return this;
  }

  /** Removes a definition and its factory, and tells whether the code was registered. */
  public synchronized boolean unregister(String code) {
    ErrorDefinition definition = index.find(code);
    factories.remove(Codes.key(code));
    if (definition != null) {
      factories.remove(Codes.key(definition.getName()));
      factories.remove(Codes.key(definition.getCode()));
      index.remove(definition);
      top.remove(definition, configured);
      checked.clear();
    }
    return definition != null;
  }

  /** Returns an errno that is not taken, and that this method has not returned before. */
  public synchronized int next() {
    while (index.find(nextErrno) != null) {
      nextErrno++;
    }
    return nextErrno++;
  }

  /**
   * Makes {@code get} return the application's own subclass for a code, as in {@code
   * registerFactory("OUT_OF_STOCK", OutOfStock::new)}. The code may be defined later. If the
   * factory throws, {@code get} returns a plain error that has the failure as a suppressed
   * exception.
   */
  public ErrorRegistry registerFactory(
      String code, Function<ErrorDefinition, ? extends ErrorWithStatusCode> factory) {
    factories.put(Codes.key(code), factory);
    return this;
  }

  /**
   * Adds a hook that sees each error from {@code get}, to check it or add info. What the hook
   * throws is attached to the error as a suppressed exception.
   */
  public ErrorRegistry onCreate(Consumer<? super ErrorWithStatusCode> hook) {
    hooks.add(hook);
    return this;
  }

  /**
   * Makes each error from {@code get} {@link CodedException#strict() strict}. It is checked at
   * once, so its placeholders need their values in that call. Off by default.
   */
  public ErrorRegistry strict(boolean strict) {
    this.strict = strict;
    return this;
  }

  /** Sets where unknown errors should be reported. */
  public ErrorRegistry bugsUrl(String url) {
    return bugsUrl(error -> url);
  }

  /** Sets where an unknown error should be reported, as a function of that error. */
  public ErrorRegistry bugsUrl(Function<Throwable, @Nullable String> url) {
    bugsUrl = url;
    return this;
  }

  /** See {@link Internals#findBugsUrl}. */
  Optional<String> findBugsUrl(Throwable error) {
    try {
      return Optional.ofNullable(bugsUrl.apply(error));
    } catch (Throwable failure) {
      Complaint.attach(error, "The bugs URL function failed", failure);
      return Optional.empty();
    }
  }

  /**
   * Creates an error by code.
   *
   * @throws IllegalArgumentException if the code is unknown; the message names the nearest one
   */
  public ErrorWithStatusCode get(String code) {
    return get(code, Map.of());
  }

  /**
   * Creates an error by code, with info.
   *
   * @throws IllegalArgumentException if the code is unknown; the message names the nearest one
   */
  public ErrorWithStatusCode get(String code, Map<String, ? extends @Nullable Object> info) {
    return create(require(code, info), info);
  }

  /**
   * Creates an error by number.
   *
   * @throws IllegalArgumentException if the number is unknown
   */
  public ErrorWithStatusCode get(int errno) {
    return get(errno, Map.of());
  }

  /**
   * Creates an error by number, with info.
   *
   * @throws IllegalArgumentException if the number is unknown
   */
  public ErrorWithStatusCode get(int errno, Map<String, ? extends @Nullable Object> info) {
    ErrorDefinition definition = index.find(errno);
    if (definition == null) {
      throw unknownCodeException("errno " + errno + ".", info);
    }
    return create(definition, info);
  }

  /**
   * Creates an error from a definition. What is registered under its code, or its parent's,
   * overrides it key by key.
   */
  public ErrorWithStatusCode get(ErrorDefinition definition) {
    return get(definition, Map.of());
  }

  /** Does the same as {@link #get(ErrorDefinition)}, with info. */
  public ErrorWithStatusCode get(
      ErrorDefinition definition, Map<String, ? extends @Nullable Object> info) {
    return create(resolve(definition), info);
  }

  /**
   * Returns an implementation of an interface as {@link ErrorInterface} describes it; the
   * annotation itself is not needed. It is thread-safe, and each call uses the definition that is
   * registered then.
   *
   * @throws IllegalArgumentException if methods do not fit their definitions; the message lists
   *     every fault
   * @since 1.1.0
   */
  public <T> T implement(Class<T> errorInterface) {
    return ErrorProxy.implement(errorInterface, this);
  }

  /** Checks an error interface, unless that was done since the definitions last changed. */
  synchronized InterfaceReport check(Class<?> errorInterface) {
    return checked.computeIfAbsent(errorInterface, type -> InterfaceChecker.check(type, this));
  }

  /** Returns the definition with this code. */
  public Optional<ErrorDefinition> find(String code) {
    return Optional.ofNullable(index.findByAnyName(code));
  }

  /** Returns the definition that maps this exception class, or its nearest superclass. */
  public Optional<ErrorDefinition> find(Class<? extends Throwable> exception) {
    return Optional.ofNullable(index.find(exception));
  }

  @Nullable ErrorDefinition findByConstraint(Throwable link, Throwable whole) {
    return index.findByConstraint(link, whole);
  }

  /**
   * Tells whether a link of the chain has this code, or one that inherits from it by the
   * definitions here. Another service's error counts, and so does an exception or a constraint that
   * a definition lists, and an exception that one of the app's mappers takes.
   *
   * @since 2.0.0
   */
  public boolean matches(Throwable error, String code) {
    return new CodeSearch(this, error, code).isFound();
  }

  /** Returns all definitions, sorted by name. */
  public List<ErrorDefinition> getDefinitions() {
    return index.all();
  }

  /** See {@link Internals#resolve}. */
  ErrorDefinition resolve(ErrorDefinition definition) {
    DefinitionIndex current = index;
    ErrorDefinition registered = current.find(definition.getName());
    if (registered == definition) {
      return definition;
    }
    if (registered == null || registered == BuiltIns.find(definition.getName())) {
      return current.linked(definition.over(registered));
    }
    return current.linked(registered.over(definition));
  }

  /** See {@link Internals#configure}. */
  synchronized void configure(Consumer<ErrorRegistry> loader) {
    Layer lowest = beforeConfiguration != null ? beforeConfiguration : top;
    Layer highest = beforeConfiguration != null ? top : new Layer();
    ErrorRegistry draft = local();
    lowest.layOver(draft);
    loader.accept(draft);
    Layer loaded = draft.top;
    draft.top = new Layer();
    highest.layOver(draft);

    index = draft.index;
    beforeConfiguration = lowest;
    configured = loaded;
    top = highest;
    checked.clear();
    checked.putAll(draft.checked);
  }

  ErrorDefinition require(String code, Map<String, ? extends @Nullable Object> info) {
    ErrorDefinition definition = index.findByAnyName(code);
    if (definition == null) {
      throw unknownCodeException(
          "code '" + SafeText.clip(code, 200) + "'." + suggestNearestCode(code, ""), info);
    }
    return definition;
  }

  String suggestNearestCode(String code, String otherwise) {
    return Spelling.suggest(
        code, index.all().stream().map(ErrorDefinition::getName).toList(), otherwise);
  }

  private ErrorWithStatusCode create(
      ErrorDefinition definition, Map<String, ? extends @Nullable Object> info) {
    return runHooksAndCheck(instantiate(definition, info), true);
  }

  /** Creates the error with the factory for its code, if there is one. It runs no hook. */
  ErrorWithStatusCode instantiate(
      ErrorDefinition definition, Map<String, ? extends @Nullable Object> info) {
    Function<ErrorDefinition, ? extends ErrorWithStatusCode> factory = findFactory(definition);
    if (factory != null) {
      return instantiateWith(factory, "factory", definition, info);
    }
    return withStackSetting(definition).create(info);
  }

  private ErrorDefinition withStackSetting(ErrorDefinition definition) {
    return skipsExpectedStacks && definition.isExpected()
        ? definition.forErrorWithoutStack()
        : definition;
  }

  @Nullable Function<ErrorDefinition, ? extends ErrorWithStatusCode> findFactory(
      ErrorDefinition definition) {
    return factories.isEmpty()
        ? null
        : factories.getOrDefault(
            Codes.key(definition.getName()), factories.get(Codes.key(definition.getCode())));
  }

  /**
   * Returns a plain error with a complaint if the factory throws, so that the error is not lost.
   */
  ErrorWithStatusCode instantiateWith(
      Function<ErrorDefinition, ? extends ErrorWithStatusCode> factory,
      String factoryName,
      ErrorDefinition definition,
      Map<String, ? extends @Nullable Object> info) {
    try {
      ErrorWithStatusCode error = factory.apply(withStackSetting(definition)).withInfo(info);
      // The subclass may not have passed the definition on to its superclass.
      error.facts.setDefinition(definition);
      CompletenessCheck.checkRequiredInfo(error, definition);
      error.startAtCaller();
      return error;
    } catch (Throwable failure) {
      ErrorWithStatusCode error = definition.create(info);
      Complaint.about(
          error, "The " + factoryName + " for " + definition.getName() + " failed", failure);
      return error;
    }
  }

  ErrorWithStatusCode runHooksAndCheck(ErrorWithStatusCode error, boolean checkIfStrict) {
    for (Consumer<? super ErrorWithStatusCode> hook : hooks) {
      try {
        hook.accept(error);
      } catch (Throwable failure) {
        Complaint.about(error, "An onCreate hook failed: " + SafeText.message(failure), failure);
      }
    }
    return strict && checkIfStrict ? error.strict() : error;
  }

  private static IllegalArgumentException unknownCodeException(
      String what, Map<String, ? extends @Nullable Object> info) {
    IllegalArgumentException unknown = new Misuse("Unknown error " + what, null);
    if (info != null && !info.isEmpty()) {
      info.forEach(requireNonNull(Facts.attachTo(unknown))::putPrivateInfo);
    }
    return Frames.startAtCaller(unknown);
  }
}
