package com.example.slices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.mockito.Mockito.mockingDetails;

import com.example.slices.Shop.BankErrors;
import com.example.slices.Shop.OrderErrors;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.autoconfigure.ErrorRegistryAutoConfiguration;
import dev.errorstarter.test.TestErrors;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.jdbc.test.autoconfigure.JdbcTest;
import org.springframework.boot.restclient.test.autoconfigure.RestClientTest;
import org.springframework.boot.test.autoconfigure.OverrideAutoConfiguration;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

/** Boot's test slices have the registry and the error interfaces, with no import. */
class SlicesTest {

  abstract static class AnySlice {
    @Test
    void hasTheRegistryAndTheInterfaces(
        @Autowired ErrorRegistry registry, @Autowired OrderErrors errors) {
      assertThat(registry.get("ORDER_NOT_FOUND").getStatusCode()).isEqualTo(404);
      assertThat(errors.orderNotFound(7)).hasMessage("No order 7");
    }
  }

  @Nested
  @JdbcTest
  class Jdbc extends AnySlice {}

  @Nested
  @RestClientTest
  class Client extends AnySlice {}

  @Nested
  @WebMvcTest
  class Mvc extends AnySlice {}

  @Nested
  @JsonTest
  class Json extends AnySlice {
    @Test
    void interfaceIsCheckedWhenItIsAskedFor(@Autowired ApplicationContext context) {
      assertThatException()
          .isThrownBy(() -> context.getBean(BankErrors.class))
          .withStackTraceContaining("bankBusy() names the unknown code BANK_BUSY");
    }
  }

  @Nested
  @JsonTest
  @Import(BankDefinitions.class)
  class WithBeans {
    @MockitoBean OrderErrors mock;

    @Test
    void importedDefinitionServesItsInterface(@Autowired BankErrors errors) {
      assertThat(errors.bankBusy().getStatusCode()).isEqualTo(503);
    }

    @Test
    void interfaceCanBeMocked(@Autowired OrderErrors errors) {
      assertThat(mockingDetails(errors).isMock()).isTrue();
    }
  }

  @Nested
  @JsonTest(properties = "errors.definitions.BANK_CLOSED.parent=BANK_BUSY")
  class NotUsingErrors {
    @Test
    void startsAlthoughAParentIsLeftOut(@Autowired ApplicationContext context) {
      assertThatException()
          .isThrownBy(() -> context.getBean(ErrorRegistry.class))
          .withStackTraceContaining("BANK_BUSY");
    }
  }

  @Test
  void plainTestReadsApplicationYml() {
    assertThat(TestErrors.load().implement(OrderErrors.class).orderNotFound(7))
        .hasMessage("No order 7");
  }

  /** Most slices would need a database to start, so this reads what they import. */
  @Test
  void everySliceImportsTheRegistry() throws IOException, ClassNotFoundException {
    MetadataReaderFactory classes = new SimpleMetadataReaderFactory();
    Map<String, Boolean> imports = new HashMap<>();
    for (Resource file :
        new PathMatchingResourcePatternResolver()
            .getResources("classpath*:org/springframework/boot/**/*Test.class")) {
      AnnotationMetadata slice = classes.getMetadataReader(file).getAnnotationMetadata();
      if (slice.hasAnnotation(OverrideAutoConfiguration.class.getName())) {
        imports.put(
            Class.forName(slice.getClassName()).getSimpleName(),
            slice.getAnnotations().stream()
                .flatMap(
                    part -> ImportCandidates.load(part.getType(), null).getCandidates().stream())
                .anyMatch(ErrorRegistryAutoConfiguration.class.getName()::equals));
      }
    }

    assertThat(imports)
        .containsKeys("DataJpaTest", "DataMongoTest", "WebClientTest")
        .allSatisfy((slice, found) -> assertThat(found).as(slice).isTrue());
  }
}
