package com.example.data;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.ReactivePageableHandlerMethodArgumentResolver;
import org.springframework.data.web.ReactiveSortHandlerMethodArgumentResolver;
import org.springframework.data.web.SortDefault;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;

/** Routes that pass the client's paging to a repository, and some with mistakes of their own. */
@RestController
@AutoConfigurationPackage
class Library implements WebFluxConfigurer {
  private final Books books;

  Library(Books books) {
    this.books = books;
  }

  @Override
  public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
    resolvers.addCustomResolver(
        new ReactivePageableHandlerMethodArgumentResolver(),
        new ReactiveSortHandlerMethodArgumentResolver());
  }

  @GetMapping("/all")
  int all(Pageable page) {
    return books.findAll(page).getNumberOfElements();
  }

  @GetMapping("/written")
  int written(Pageable page) {
    return books.written(page).size();
  }

  @GetMapping("/derived")
  int derived(Pageable page) {
    return books.findByTitleNotNull(page).size();
  }

  @GetMapping("/qualified")
  int qualified(@Qualifier("book") Sort sort) {
    return books.findAll(sort).size();
  }

  @GetMapping("/by-hand")
  int byHand(@RequestParam String sortBy) {
    return books.findAll(Sort.by(sortBy)).size();
  }

  @GetMapping("/own-key")
  int ownKey(Sort sort) {
    return books.findAll(sort.and(Sort.by("titl"))).size();
  }

  @GetMapping("/own-default")
  int ownDefault(@SortDefault("titl") Sort sort) {
    return books.findAll(sort).size();
  }

  @GetMapping("/own-page")
  int ownPage(Pageable page) {
    return books.findAll(PageRequest.of(Integer.MAX_VALUE, 20)).getSize();
  }

  @GetMapping("/books/{book}")
  String one(@PathVariable Book book) {
    return book.title;
  }
}
