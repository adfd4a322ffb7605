name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - name: Keep the past releases' jars
        uses: actions/cache@v5
        with:
          path: target/releases
          key: releases-${{ hashFiles('verification/releases/list.txt') }}
      - name: Give the runner's Compose the name that the tests look for
        run: |
          printf '#!/bin/sh\nexec docker compose "$@"\n' | sudo install /dev/stdin /usr/local/bin/docker-compose
      - run: .ci/run
      - name: Build the image and run the main job in it
        run: |
          docker build -f deploy/Dockerfile -t regimewatch:ci .
          docker run --rm regimewatch:ci demo --exit-when-done
      - uses: actions/upload-artifact@v7
        with:
          name: regimewatch
          path: apps/cli/target/regimewatch-*.tar.gz
