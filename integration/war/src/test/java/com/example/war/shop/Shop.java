package com.example.war.shop;

import dev.errorstarter.ErrorWithStatusCode;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.support.SpringBootServletInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The app in the WAR. */
@SpringBootApplication
@RestController
public class Shop extends SpringBootServletInitializer {

  @GetMapping("/stock")
  Map<String, Integer> stock() {
    return Map.of("left", 3);
  }

  @GetMapping("/coded")
  void coded() {
    throw new ErrorWithStatusCode(409, "Sold out").withCode("SOLD_OUT").withInfo("sku", "A1");
  }

  @GetMapping("/bug")
  String bug() {
    throw new IllegalStateException("SECRET");
  }

  @GetMapping("/async")
  Callable<String> async() {
    return this::bug;
  }

  @GetMapping("/locked")
  void locked(HttpServletResponse response) throws IOException {
    response.sendError(423, "SECRET");
  }

  @GetMapping("/export")
  void export(HttpServletResponse response) throws IOException {
    response.getWriter().print("first row");
    response.flushBuffer();
    bug();
  }

  @Bean
  Filter gate() {
    return (request, response, chain) -> {
      switch (((HttpServletRequest) request).getServletPath()) {
        case "/gate/coded" -> coded();
        case "/gate/bug" -> bug();
        default -> chain.doFilter(request, response);
      }
    };
  }
}
