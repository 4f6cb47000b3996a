package com.example.acme.warehouse;

import com.example.acme.codes.AcmeErrors;
import com.example.acme.domain.Stock;
import dev.errorstarter.CodedException;
import dev.errorstarter.MultiError;
import java.util.ArrayList;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The service that is called. */
@RestController
public class Warehouse {
  private final AcmeErrors errors;

  Warehouse(AcmeErrors errors) {
    this.errors = errors;
  }

  @GetMapping("/reservations")
  void reserve(@RequestParam("count") List<Integer> counts) {
    List<Throwable> refused = new ArrayList<>();
    for (int count : counts) {
      try {
        new Stock(2).take(count);
      } catch (CodedException error) {
        refused.add(error);
      }
    }
    if (!refused.isEmpty()) {
      throw refused.size() == 1 ? (CodedException) refused.get(0) : new MultiError(refused);
    }
  }

  @GetMapping("/tenant")
  void tenant() {
    throw errors.tenantSuspended("north").withInfo("iban", "SECRET").withInfo("voucher", "SECRET");
  }
}
