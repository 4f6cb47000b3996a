package dev.errorstarter.rig;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.jetty.servlet.JettyServletWebServerFactory;
import org.springframework.boot.reactor.netty.NettyReactiveWebServerFactory;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;

/**
 * The real servers that tests run on. All are on the class path, so each is chosen by its factory.
 */
public enum Server {
  TOMCAT(TomcatServletWebServerFactory.class),
  JETTY(JettyServletWebServerFactory.class),
  NETTY(NettyReactiveWebServerFactory.class);

  final Class<?> factory;

  Server(Class<?> factory) {
    this.factory = factory;
  }

  WebApplicationType type() {
    return this == NETTY ? WebApplicationType.REACTIVE : WebApplicationType.SERVLET;
  }

  /** Each server's module would claim the management port. */
  String otherManagementContexts() {
    return Stream.of(
            "tomcat.%sTomcatServlet",
            "tomcat.%sTomcatReactive", "jetty.%sJettyServlet", "jetty.%sJettyReactive")
        .filter(name -> !name.startsWith(name().toLowerCase(Locale.ROOT)))
        .map(
            name ->
                "org.springframework.boot."
                    + name.formatted("autoconfigure.actuate.web.server.")
                    + "ManagementContextAutoConfiguration")
        .collect(Collectors.joining(","));
  }
}
