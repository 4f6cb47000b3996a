package com.example.datarest;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Min;

/** What the cellar's repository holds. */
@Entity
public class Wine {
  @Id @GeneratedValue public Long id;
  @Version public Long version;

  @Column(unique = true)
  public String label;

  @Min(0)
  @JsonProperty("in_stock")
  public int bottles;

  @ManyToOne public Wine successor;
}
