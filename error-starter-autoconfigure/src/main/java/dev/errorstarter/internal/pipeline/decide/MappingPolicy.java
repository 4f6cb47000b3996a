package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.internal.classes.Packages;

/** Says which of the app's mappings may take over a link that a classifier knows. */
public interface MappingPolicy {

  /** A mapping takes over, unless it names only a class as broad as {@code RuntimeException}. */
  MappingPolicy DEFAULT = new MappingPolicy() {};

  /**
   * Spring Data reports some bad input with subclasses of the data access exceptions, which apps
   * map for other reasons, such as duplicate keys.
   */
  MappingPolicy FOR_VIOLATIONS =
      new MappingPolicy() {
        @Override
        public boolean acceptsListedClass(Class<?> listed) {
          return DEFAULT.acceptsListedClass(listed)
              && !listed.getName().startsWith("org.springframework.dao.");
        }
      };

  /** Tells whether an {@code ErrorMapper} may give the link this status. */
  default boolean acceptsMapperStatus(int status) {
    return true;
  }

  /**
   * Tells whether a definition that lists this class under {@code exceptions} is meant for the
   * link. The JDK's classes say too little, apart from those for connections and time-outs.
   */
  default boolean acceptsListedClass(Class<?> listed) {
    return !listed.getName().startsWith("java.")
        || Packages.contain(listed.getName(), "java.net.", "java.util.concurrent.");
  }

  /** Returns the role that the link has once a mapping has taken it over. */
  default Classification.Role roleOnceMapped() {
    return Classification.Role.PLAIN;
  }
}
