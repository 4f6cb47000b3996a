package com.example.datarest;

import dev.errorstarter.ErrorWithStatusCode;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.data.rest.core.annotation.HandleBeforeCreate;
import org.springframework.data.rest.core.annotation.RepositoryEventHandler;
import org.springframework.data.rest.core.event.ValidatingRepositoryEventListener;
import org.springframework.data.rest.webmvc.config.RepositoryRestConfigurer;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** An app whose repository has a validator and an event handler that fails on some labels. */
@AutoConfigurationPackage
@RepositoryEventHandler
@RestController
public class Cellar implements RepositoryRestConfigurer {
  @Autowired ObjectProvider<LocalValidatorFactoryBean> constraints;

  @Override
  public void configureValidatingRepositoryEventListener(ValidatingRepositoryEventListener events) {
    events.addValidator(
        "beforeCreate",
        Validator.forInstanceOf(
            Wine.class,
            (wine, errors) -> {
              constraints.getObject().validate(wine, errors);
              if ("water".equals(wine.label)) {
                errors.rejectValue("label", "notWine", "must name a wine");
              }
            }));
  }

  @HandleBeforeCreate
  public void check(Wine wine) {
    switch (String.valueOf(wine.label)) {
      case "coded" ->
          throw new ErrorWithStatusCode(404, "No such grower")
              .withCause(new IllegalArgumentException("no row"));
      case "bug" -> throw new NullPointerException("no cork");
      case "raced" -> throw new OptimisticLockingFailureException("row changed");
      case "converted" -> new DefaultConversionService().convert("many", Long.class);
      default -> {}
    }
  }

  @GetMapping("/own")
  void own() {
    throw new DataIntegrityViolationException("duplicate key");
  }
}
