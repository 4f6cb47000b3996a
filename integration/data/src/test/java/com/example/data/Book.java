package com.example.data;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The one entity. */
@Entity
class Book {
  @Id Long id;
  String title;
}
