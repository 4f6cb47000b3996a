<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.errorstarter</groupId>
    <artifactId>integration</artifactId>
    <version>2.0.0</version>
  </parent>

  <artifactId>integration-sentry</artifactId>
  <description>Sentry's starter and Logback appender, on MVC and WebFlux.</description>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webmvc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webflux</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sentry</groupId>
      <artifactId>sentry-spring-boot-4-starter</artifactId>
      <version>8.64.0</version>
    </dependency>
    <dependency>
      <groupId>io.sentry</groupId>
      <artifactId>sentry-logback</artifactId>
      <version>8.64.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- An app has one web stack, so each run leaves the other off the class path. -->
        <executions>
          <execution>
            <id>default-test</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>servlet</reportNameSuffix>
              <classpathDependencyExcludes>
                <exclude>org.springframework:spring-webflux</exclude>
                <exclude>org.springframework.boot:spring-boot-webflux</exclude>
                <exclude>org.springframework.boot:spring-boot-reactor*</exclude>
                <exclude>io.projectreactor*:*</exclude>
              </classpathDependencyExcludes>
            </configuration>
          </execution>
          <execution>
            <id>reactive</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>reactive</reportNameSuffix>
              <classpathDependencyExcludes>
                <exclude>org.springframework:spring-webmvc</exclude>
                <exclude>org.springframework.boot:spring-boot-webmvc</exclude>
                <exclude>org.springframework.boot:spring-boot-servlet</exclude>
                <exclude>org.springframework.boot:spring-boot-tomcat</exclude>
                <exclude>org.apache.tomcat.embed:*</exclude>
              </classpathDependencyExcludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
