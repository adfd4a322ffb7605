name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write
  packages: write

jobs:
  publish:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    env:
      GITHUB_TOKEN: ${{ github.token }}
      MAVEN_REPOSITORY: ${{ vars.MAVEN_REPOSITORY }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
          server-id: releases
      - name: Check that the variable MAVEN_REPOSITORY is set
        run: test -n "$MAVEN_REPOSITORY"
      - name: Check that the tag names the version of the pom
        run: grep -qF "<revision>${GITHUB_REF_NAME#v}</revision>" pom.xml
      - name: Give the runner's Compose the name that the tests look for
        run: |
          printf '#!/bin/sh\nexec docker compose "$@"\n' | sudo install /dev/stdin /usr/local/bin/docker-compose
      - run: .ci/run
      - name: Publish the contract with its sources
        run: >-
          ./mvnw -B -Dquick -DskipTests -pl schemas -am deploy
          "-Drelease.source=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          "-Drelease.repository=$MAVEN_REPOSITORY"
      - name: Publish the archive
        run: gh release create "$GITHUB_REF_NAME" --verify-tag --notes-file docs/upgrade.md apps/cli/target/regimewatch-*.tar.gz
