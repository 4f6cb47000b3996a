package com.example.acme.codes;

import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorWithStatusCode;

/** Each service has a bean of this, since acme.yml lists it. */
@ErrorInterface
public interface AcmeErrors {

  /** The tenant may not use any service. */
  ErrorWithStatusCode tenantSuspended(String tenant);
}
