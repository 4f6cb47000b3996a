/** Catches the failures of Spring gRPC's services, and sends them as statuses. */
@NullMarked
package dev.errorstarter.internal.integration.grpc;

import org.jspecify.annotations.NullMarked;
