/** Catches the failures of Spring for GraphQL's data fetchers, and sends them as GraphQL errors. */
@NullMarked
package dev.errorstarter.internal.graphql;

import org.jspecify.annotations.NullMarked;
