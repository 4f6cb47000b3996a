package com.example.data;

import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

/** Each kind of query refuses a sort key in its own way. */
interface Books extends JpaRepository<Book, Long> {
  @Query("select b from Book b")
  List<Book> written(Pageable page);

  List<Book> findByTitleNotNull(Pageable page);
}
