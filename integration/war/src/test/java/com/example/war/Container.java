package com.example.war;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.startup.Tomcat;

/** A Tomcat in a JVM of its own, with no Spring on its class path. It ends with its input. */
public final class Container {

  private Container() {}

  /** Deploys the folder's {@code shop.war}, and prints the port. */
  public static void main(String[] args) throws Exception {
    Path home = Path.of(args[0]);
    Files.createDirectory(home.resolve("webapps"));
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(home.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    // The defaults would ask for the JSP engine.
    tomcat.setAddDefaultWebXmlToWebapp(false);
    tomcat.addWebapp("/shop", home.resolve("shop.war").toString());
    tomcat.start();
    System.out.println("Listening on " + tomcat.getConnector().getLocalPort() + ".");
    System.in.readAllBytes();
    System.exit(0);
  }
}
