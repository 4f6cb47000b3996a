package dev.errorstarter.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.security.config.annotation.web.reactive.EnableWebFluxSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.reactive.result.view.Rendering;
import org.springframework.web.reactive.socket.server.support.HandshakeWebSocketService;
import org.springframework.web.reactive.socket.server.upgrade.ReactorNettyRequestUpgradeStrategy;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The successes that need WebFlux's own types, behind Spring Security. */
@Controller
@EnableWebFluxSecurity
class ReactiveSuccesses {

  @Value("${download}")
  Path file;

  @Bean
  static SecurityWebFilterChain security(ServerHttpSecurity http) {
    return http.cors(cors -> cors.configurationSource(exchange -> SuccessesTest.corsRules()))
        .csrf(csrf -> csrf.disable())
        .build();
  }

  @GetMapping("/socket")
  Mono<Void> socket(ServerWebExchange exchange) {
    return new HandshakeWebSocketService(new ReactorNettyRequestUpgradeStrategy())
        .handleRequest(
            exchange,
            session ->
                session.send(
                    session
                        .receive()
                        .map(message -> session.textMessage(message.getPayloadAsText()))));
  }

  @GetMapping("/redirect")
  Rendering redirect() {
    return Rendering.redirectTo("/item").status(HttpStatus.FOUND).build();
  }

  @GetMapping("/zero-copy")
  Mono<Void> zeroCopy(ServerHttpResponse response) throws IOException {
    response.getHeaders().setContentLength(Files.size(file));
    return ((ZeroCopyHttpOutputMessage) response).writeWith(file, 0, Files.size(file));
  }

  @GetMapping("/types")
  @ResponseBody
  String types(ServerWebExchange exchange) {
    return Stream.of(exchange.getRequest(), exchange.getResponse())
        .map(layer -> layer.getClass().getName())
        .toList()
        .toString();
  }
}
