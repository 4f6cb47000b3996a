package com.example.datarest;

import java.util.List;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.query.Param;

/** The exported repository. */
public interface Wines extends CrudRepository<Wine, Long> {
  List<Wine> findByBottles(@Param("count") int bottles);
}
