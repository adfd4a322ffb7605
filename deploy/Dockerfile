# One image for every command. From the root of the checkout: docker build -f deploy/Dockerfile -t regimewatch:VERSION .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B -q -Dquick -Parchive -Dmaven.test.skip -pl apps/cli -am package \
 && mkdir /opt/regimewatch \
 && tar -xzf apps/cli/target/quick/regimewatch-*.tar.gz --strip-components=1 -C /opt/regimewatch

FROM eclipse-temurin:17-jre
# curl is for Compose's health checks.
RUN apt-get update \
 && apt-get install -y --no-install-recommends curl \
 && rm -rf /var/lib/apt/lists/* \
 && groupadd --gid 10001 regimewatch \
 && useradd --uid 10001 --gid 10001 --home-dir /var/lib/regimewatch --no-create-home regimewatch \
 && install -d -o 10001 -g 10001 /var/lib/regimewatch
COPY --from=build /opt/regimewatch /opt/regimewatch
# The rest of the memory is for RocksDB and the JVM itself.
ENV JAVA_OPTS=-XX:MaxRAMPercentage=50
USER 10001:10001
WORKDIR /var/lib/regimewatch
EXPOSE 8080 8081 8082
ENTRYPOINT ["/opt/regimewatch/bin/regimewatch"]
CMD ["--help"]
