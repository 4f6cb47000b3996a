package dev.errorstarter.internal.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.typed.shop.ShopErrors;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.autoconfigure.ErrorRegistryAutoConfiguration;
import dev.errorstarter.internal.catalog.InfoTypes;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.core.NestedExceptionUtils;

/** Error interfaces as beans of an app. */
class ErrorInterfaceBeansTest {

  @AutoConfigurationPackage(basePackageClasses = ShopErrors.class)
  @ImportAutoConfiguration(ErrorRegistryAutoConfiguration.class)
  static class Shop {}

  @AutoConfigurationPackage(basePackageClasses = ShopErrors.class)
  static class Packages {}

  @ComponentScan("com.example.typed.billing")
  static class Billing {}

  static class ByHand {
    @Bean
    ShopErrors.Outlet own(ErrorRegistry errors) {
      return errors.implement(ShopErrors.Outlet.class);
    }
  }

  private final ApplicationContextRunner app =
      new ApplicationContextRunner()
          .withPropertyValues("spring.config.name=typed")
          .withInitializer(new ConfigDataApplicationContextInitializer())
          .withUserConfiguration(Packages.class)
          .withConfiguration(AutoConfigurations.of(ErrorRegistryAutoConfiguration.class));

  @Test
  void eachInterfaceOfAFamilyHasItsOwnBean() {
    app.run(
        context -> {
          assertThat(context.getBean(ShopErrors.class).orderNotFound(7)).hasMessage("No order 7");
          assertThat(context.getBean(ShopErrors.class)).isSameAs(context.getBean("shopErrors"));
          assertThat(context.getBean(ShopErrors.Stock.class)).isSameAs(context.getBean("stock"));
          assertThat(context.getBean(ShopErrors.Outlet.class)).isSameAs(context.getBean("outlet"));
        });
  }

  @Test
  void scannedPackagesCountAndMayRepeatAName() {
    app.withUserConfiguration(Billing.class)
        .run(
            context ->
                assertThat(context)
                    .hasSingleBean(Class.forName("com.example.typed.billing.ShopErrors"))
                    .hasBean(ShopErrors.class.getName()));
  }

  @Test
  void appsOwnBeanTakesThePlace() {
    app.withUserConfiguration(ByHand.class)
        .run(
            context ->
                assertThat(context).getBeanNames(ShopErrors.Outlet.class).containsOnly("own"));
  }

  @Test
  void faultsJoinThoseOfTheDefinitions() {
    app.withPropertyValues(
            "errors.definitions.ORDER_NOT_FOUND.required-info=orderId:String",
            "errors.definitions.OUT_OF_STOCK.parent=NOBODY")
        .run(
            context ->
                assertThat(NestedExceptionUtils.getMostSpecificCause(context.getStartupFailure()))
                    .isInstanceOf(InvalidDefinitionsException.class)
                    .hasMessageContainingAll(
                        "NOBODY",
                        "ShopErrors.orderNotFound(long) takes 'orderId' as java.lang.Long")
                    .hasMessageNotContaining("outOfStock"));
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void placeholderWithoutAParameterIsOneWarningEvenInALazyApp(CapturedOutput output) {
    new SpringApplicationBuilder(Shop.class)
        .web(WebApplicationType.NONE)
        .lazyInitialization(true)
        .run(
            "--spring.config.name=typed",
            "--errors.definitions.ORDER_NOT_FOUND.detail=No order {orderId} in {shop}")
        .close();

    assertThat(output.getAll().lines().filter(line -> line.contains("ShopErrors.orderNotFound")))
        .singleElement()
        .asString()
        .contains("WARN", "{shop} of ORDER_NOT_FOUND");
  }

  @Test
  void infoTypesAreThoseOfThePublicParameters() {
    app.run(
        context -> {
          Map<String, String> types = new HashMap<>();
          context
              .getBean(InfoTypes.class)
              .of(context.getBean(ErrorRegistry.class).find("OUT_OF_STOCK").orElseThrow())
              .forEach(key -> types.put(key.name(), key.type().getTypeName()));

          assertThat(types)
              .isEqualTo(
                  Map.of(
                      "skus", "java.util.List<java.lang.String>",
                      "left", "java.lang.Long",
                      "note", "java.lang.Object"));
        });
  }
}
