/** Catches the failures of Spring gRPC's services, and sends them as statuses. */
@NullMarked
package dev.errorstarter.internal.grpc;

import org.jspecify.annotations.NullMarked;
