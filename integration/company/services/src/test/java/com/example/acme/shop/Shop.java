package com.example.acme.shop;

import dev.errorstarter.client.RemoteErrors;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** The service that calls the warehouse. */
@RestController
public class Shop {
  private final RestClient warehouse;

  Shop(@Value("${warehouse}") String url) {
    warehouse = RestClient.builder().baseUrl(url).apply(RemoteErrors.forRestClient()).build();
  }

  @GetMapping("/orders")
  void order(@RequestParam("count") String counts) {
    warehouse.get().uri("/reservations?count={counts}", counts).retrieve().toBodilessEntity();
  }

  @GetMapping("/tenant")
  void tenant() {
    warehouse.get().uri("/tenant").retrieve().toBodilessEntity();
  }
}
