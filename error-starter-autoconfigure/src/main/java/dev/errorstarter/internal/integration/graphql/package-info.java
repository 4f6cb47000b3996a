/** Catches the failures of Spring for GraphQL's data fetchers, and sends them as GraphQL errors. */
@NullMarked
package dev.errorstarter.internal.integration.graphql;

import org.jspecify.annotations.NullMarked;
