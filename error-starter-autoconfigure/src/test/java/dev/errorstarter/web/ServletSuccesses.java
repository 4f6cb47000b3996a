package dev.errorstarter.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.ee11.websocket.server.config.JettyWebSocketServletContainerInitializer;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.jetty.servlet.JettyServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.servlet.ServletWebServerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.config.annotation.EnableWebSocket;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;
import org.springframework.web.socket.handler.TextWebSocketHandler;
import org.springframework.web.socket.server.jetty.JettyRequestUpgradeStrategy;
import org.springframework.web.socket.server.standard.StandardWebSocketUpgradeStrategy;
import org.springframework.web.socket.server.support.DefaultHandshakeHandler;

/** The successes that need the Servlet API, behind Spring Security. */
@Controller
@EnableWebSocket
class ServletSuccesses implements WebSocketConfigurer {

  @Autowired ServletWebServerFactory server;

  /** Security adds its headers on the request's thread, in a race with an async handler's. */
  @Bean
  @Order(1)
  static SecurityFilterChain async(HttpSecurity http) {
    return http.securityMatcher("/later", "/stream", "/events", "/written")
        .headers(headers -> headers.disable())
        .build();
  }

  @Bean
  static SecurityFilterChain security(HttpSecurity http) {
    return http.cors(cors -> cors.configurationSource(request -> SuccessesTest.corsRules()))
        .csrf(csrf -> csrf.disable())
        .build();
  }

  @Bean
  static WebServerFactoryCustomizer<JettyServletWebServerFactory> jettyWebSockets() {
    return factory ->
        factory.addServerCustomizers(
            jetty ->
                JettyWebSocketServletContainerInitializer.configure(
                    jetty.getDescendant(ServletContextHandler.class), null));
  }

  @Override
  public void registerWebSocketHandlers(WebSocketHandlerRegistry handlers) {
    TextWebSocketHandler echo =
        new TextWebSocketHandler() {
          @Override
          protected void handleTextMessage(WebSocketSession session, TextMessage message)
              throws IOException {
            session.sendMessage(message);
          }
        };
    handlers
        .addHandler(echo, "/socket")
        .setHandshakeHandler(
            new DefaultHandshakeHandler(
                server instanceof JettyServletWebServerFactory
                    ? new JettyRequestUpgradeStrategy()
                    : new StandardWebSocketUpgradeStrategy()));
  }

  @GetMapping("/redirect")
  String redirect() {
    return "redirect:/item";
  }

  @GetMapping("/forward")
  String forward(@RequestParam String to) {
    return "forward:" + to;
  }

  @GetMapping("/include")
  void include(@RequestParam String part, HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    response.setContentType("text/plain");
    response.getOutputStream().print("before ");
    request.getRequestDispatcher(part).include(request, response);
    response.getOutputStream().print(" after");
  }

  @GetMapping("/gone")
  void gone(HttpServletResponse response) throws IOException {
    response.sendError(410);
  }

  @GetMapping("/written")
  StreamingResponseBody written() {
    return out -> {
      out.write("first ".getBytes(UTF_8));
      out.flush();
      out.write("second".getBytes(UTF_8));
    };
  }

  /** Names each wrapper, from the outermost to the server's own object. */
  @GetMapping("/types")
  void types(ServletRequest request, ServletResponse response) throws IOException {
    Stream<?> layers =
        Stream.concat(
            Stream.iterate(
                request,
                Objects::nonNull,
                outer ->
                    outer instanceof ServletRequestWrapper wrapper ? wrapper.getRequest() : null),
            Stream.iterate(
                response,
                Objects::nonNull,
                outer ->
                    outer instanceof ServletResponseWrapper wrapper
                        ? wrapper.getResponse()
                        : null));
    response
        .getOutputStream()
        .print(layers.map(layer -> layer.getClass().getName()).toList().toString());
  }
}
