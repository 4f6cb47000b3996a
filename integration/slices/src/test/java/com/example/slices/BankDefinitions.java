package com.example.slices;

import dev.errorstarter.ErrorDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Is scanned in the whole app only. */
@Configuration(proxyBeanMethods = false)
class BankDefinitions {

  @Bean
  ErrorDefinition bankBusy() {
    return ErrorDefinition.builder("BANK_BUSY").status(503).build();
  }
}
