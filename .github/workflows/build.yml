# Builds and tests on each system with the scripts that everyone uses, and keeps what a user would download.
name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12 # A bundle runs on systems as new as the one that made it.
    env:
      LANG: C.UTF-8
    steps:
      - uses: actions/checkout@v4
      - run: ./run.sh test
      - run: ./run.sh bundle
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: build/qbqo-*.tar.gz
          if-no-files-found: error

  macos:
    runs-on: macos-latest
    env:
      QBQO_PACKAGES: brew
    steps:
      - uses: actions/checkout@v4
      - run: /bin/bash run.sh test # The system's own bash 3.2.
      - run: /bin/bash run.sh bundle
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: build/qbqo-*.zip
          if-no-files-found: error

  windows-zip:
    runs-on: ubuntu-latest
    container: debian:12
    env:
      QBQO_CACHE: /var/cache/qbqo
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /var/cache/qbqo
          key: windows-${{ hashFiles('cmake/windows/*') }}
      - run: ./run.sh windows -DQBQO_TESTS=ON
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: build/qbqo-*.zip
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        with:
          name: windows-tests
          path: build/windows-tests

  windows-zip-tests:
    needs: windows-zip
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
      - shell: bash
        run: |
          unzip -q windows/qbqo-*.zip
          cp -R qbqo-*/. windows-tests
          tests/systems/windows/run-tests windows-tests

  windows-msys2:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v4
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          update: true
      - shell: msys2 {0}
        run: ./run.sh test
