package com.example.acme;

import com.example.acme.domain.Stock;
import com.example.acme.shop.Shop;
import com.example.acme.warehouse.Warehouse;
import com.example.support.App;
import dev.errorstarter.ErrorDefinition;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;

/** A domain module's error travels through two services that share a library of codes. */
class CompanyTest {

  /** The caller needs the definition too, to know the parent of the code that it receives. */
  static class DomainCodes {

    @Bean
    ErrorDefinition outOfStock() {
      return Stock.OUT_OF_STOCK;
    }
  }

  @Test
  void servicesAgreeOnCodesTextsAndSecrets() {
    try (App warehouse = new App(Warehouse.class, DomainCodes.class, "errors.masked-keys=voucher");
        App shop =
            new App(
                Shop.class,
                DomainCodes.class,
                "warehouse=" + warehouse.url(""),
                "errors.remote.pass-on=INVALID_STATE")) {
      warehouse
          .get("/tenant", "Accept-Language: de")
          .is(
              403,
              "{detail: Der Mandant north ist gesperrt, info/iban: '***', info/voucher: '***'}");
      shop.get("/orders?count=5", "Accept-Language: de")
          .is(409, "{code: OUT_OF_STOCK, title: Zurzeit nicht möglich, info/left: 2}");
      shop.get("/orders?count=5,1,6")
          .is(409, "{code: MULTIPLE_ERRORS, errors/1/code: OUT_OF_STOCK}");
      shop.get("/tenant").is(502, "{code: UPSTREAM_ERROR}");
    }
  }
}
