package com.example.databases;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Arrays;
import java.util.List;

@Entity
class Person {
  @Id Integer id = 3;
  String email;
  String nick;
  String badge;
  Integer age;
  Integer club;

  Person() {}

  Person(String email, String nick, String badge, int age, int club) {
    this.email = email;
    this.nick = nick;
    this.badge = badge;
    this.age = age;
    this.club = club;
  }

  List<Object> values() {
    return Arrays.asList(email, nick, badge, age, club);
  }
}
