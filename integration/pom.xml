<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.errorstarter</groupId>
    <artifactId>error-starter-parent</artifactId>
    <version>2.0.0</version>
  </parent>

  <artifactId>integration</artifactId>
  <description>Tests that need a class path of their own, one module for each.</description>
  <packaging>pom</packaging>

  <modules>
    <module>support</module>
    <module>boot3</module>
    <module>data</module>
    <module>databases</module>
    <module>company/domain</module>
    <module>company/codes</module>
    <module>company/services</module>
    <module>fuzz</module>
    <module>gson</module>
    <module>jackson2</module>
    <module>generators</module>
    <module>kotlin</module>
    <module>graphql</module>
    <module>grpc</module>
    <module>jersey</module>
    <module>oauth2-client</module>
    <module>sentry</module>
    <module>slices</module>
    <module>war</module>
    <module>data-rest</module>
    <module>cloud-mvc</module>
    <module>cloud-webflux</module>
  </modules>

  <properties>
    <module.name>com.example.integration</module.name>
    <maven.install.skip>true</maven.install.skip>
    <skipTests>false</skipTests>
    <maven.test.skip>false</maven.test.skip>
    <spring-cloud.version>2026.0.0</spring-cloud.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.errorstarter</groupId>
      <artifactId>error-starter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.errorstarter</groupId>
      <artifactId>integration-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
